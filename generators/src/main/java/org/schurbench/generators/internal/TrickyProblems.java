package org.schurbench.generators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Sizes;
import org.schurbench.generators.InstanceRequest;
import org.schurbench.generators.PaperExamples;

/**
 * An endless, seeded supply of problems that are small enough for the oracle and rich in ties,
 * touching intervals, fixed parts and E-steps. Plain random problems almost never need an E-step.
 */
public final class TrickyProblems implements Supplier<Bounds> {
  private static final List<String> EXAMPLES = List.of("fault-a", "fault-b", "4.2", "4.4");

  private final Draws draws;

  public TrickyProblems(long seed) {
    draws = new Draws(seed);
  }

  @Override
  public Bounds get() {
    return switch (draws.index(6)) {
      case 0 -> plain(1 + draws.index(7), draws.index(7));
      case 1 -> plain(1 + draws.index(5), 14);
      case 2 ->
          perturb(new RegularFamilies.Layered().generate(InstanceRequest.of(5 + draws.index(4))));
      case 3 -> perturb(PaperExamples.named(EXAMPLES.get(draws.index(EXAMPLES.size()))));
      case 4 -> nested();
      default -> wideAmongNarrow();
    };
  }

  private Bounds plain(int count, long largest) {
    List<long[]> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      parts.add(draws.many(2, 0, largest));
    }
    return finish(parts, -1);
  }

  private Bounds nested() {
    List<long[]> parts = new ArrayList<>();
    long lower = 0;
    long upper = 11;
    for (int left = 3 + draws.index(3); left > 0; left--) {
      parts.add(new long[] {lower, upper});
      lower += draws.index(3);
      upper -= draws.index(3);
    }
    return finish(parts, -1);
  }

  /** Narrow parts that overlap, touch or leave gaps, and a total that aims at one of the joints. */
  private Bounds wideAmongNarrow() {
    List<long[]> parts = new ArrayList<>();
    int count = 4 + draws.index(4);
    int below = 2 + draws.index(count - 3);
    long lower = 1L + draws.index(2);
    long highest = 0;
    long total = 0;
    for (int part = 0; part < count; part++) {
      if (part == below) {
        lower = highest + draws.index(2);
        total += draws.between(highest, lower);
      }
      long upper = lower + (draws.index(8) == 0 ? 0 : 1 + draws.index(3));
      parts.add(new long[] {lower, upper});
      total += part < below ? lower : upper;
      highest = Math.max(highest, upper);
      lower = draws.between(lower, upper);
    }
    parts.add(new long[] {0, highest + 1 + draws.index(2)});
    return finish(parts, total);
  }

  private Bounds perturb(Bounds bounds) {
    List<long[]> parts = new ArrayList<>();
    for (int part = 0; part < bounds.parts(); part++) {
      parts.add(new long[] {bounds.lower(part), bounds.upper(part)});
    }
    for (int moves = draws.index(4); moves > 0; moves--) {
      long[] ends = parts.get(draws.index(parts.size()));
      int end = draws.index(2);
      ends[end] = Math.max(0, ends[end] + draws.between(-1, 1));
    }
    return finish(parts, bounds.total() + draws.between(-1, 1));
  }

  /**
   * Shuffles the parts, orders each one's two ends, and draws a total if this one is infeasible.
   */
  private Bounds finish(List<long[]> parts, long total) {
    long[] lower = new long[parts.size()];
    long[] upper = new long[parts.size()];
    for (int part = 0; part < lower.length; part++) {
      long[] ends = parts.remove(draws.index(parts.size()));
      lower[part] = Math.min(ends[0], ends[1]);
      upper[part] = Math.max(ends[0], ends[1]);
    }
    long least = Sizes.sum(lower);
    long most = Sizes.sum(upper);
    return Bounds.of(
        lower, upper, least <= total && total <= most ? total : draws.between(least, most));
  }
}
