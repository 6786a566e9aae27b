package org.schurbench.generators;

import java.util.OptionalLong;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Sizes;

/** What to ask of a family. Immutable; a family ignores the settings that it has no use for. */
public final class InstanceRequest {
  private final int parts;
  private final long seed;
  private final long scale;
  private final OptionalLong total;
  private final int steps;

  private InstanceRequest(int parts, long seed, long scale, OptionalLong total, int steps) {
    this.parts = parts;
    this.seed = seed;
    this.scale = scale;
    this.total = total;
    this.steps = steps;
  }

  /** A request for p parts, with seed 1, scale 1000, 10,000 steps and the family's own total. */
  public static InstanceRequest of(int parts) {
    Sizes.checkParts(parts);
    return new InstanceRequest(parts, 1, 1000, OptionalLong.empty(), 10_000);
  }

  public InstanceRequest withSeed(long seed) {
    return new InstanceRequest(parts, seed, scale, total, steps);
  }

  public InstanceRequest withScale(long scale) {
    if (scale < 1 || scale > Bounds.MAX_SIZE / 2) {
      throw new BadInputException(
          "the scale is " + scale + ", but it must be from 1 to half the limit of 10^14");
    }
    return new InstanceRequest(parts, seed, scale, total, steps);
  }

  public InstanceRequest withTotal(long total) {
    Sizes.check(total, "the total");
    return new InstanceRequest(parts, seed, scale, OptionalLong.of(total), steps);
  }

  public InstanceRequest withSteps(int steps) {
    if (steps < 0) {
      throw new BadInputException(
          "the number of steps is " + steps + ", but it cannot be negative");
    }
    return new InstanceRequest(parts, seed, scale, total, steps);
  }

  public int parts() {
    return parts;
  }

  public long seed() {
    return seed;
  }

  /** Random bounds lie between 0 and twice this. */
  public long scale() {
    return scale;
  }

  /** The total to use instead of the family's own. */
  public OptionalLong total() {
    return total;
  }

  /** How many moves a search may try. */
  public int steps() {
    return steps;
  }
}
