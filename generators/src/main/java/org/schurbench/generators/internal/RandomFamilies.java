package org.schurbench.generators.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Sizes;
import org.schurbench.generators.InstanceRequest;

/** The families whose bounds are drawn from a seed, between 0 and twice the scale. */
public final class RandomFamilies {
  private RandomFamilies() {}

  /** Draws lower bounds up to the scale and upper bounds from it, and then arranges them. */
  abstract static class Drawn extends BuiltInFamily {
    Drawn(String name, String description) {
      super(name, description);
    }

    @Override
    public boolean isRandom() {
      return true;
    }

    @Override
    public Bounds generate(InstanceRequest request) {
      Draws draws = new Draws(request.seed());
      long[] lower = draws.many(request.parts(), 0, request.scale());
      long[] upper = draws.many(request.parts(), request.scale(), 2 * request.scale());
      arrange(lower, upper);
      return withHalfwayTotal(lower, upper, request);
    }

    abstract void arrange(long[] lower, long[] upper);
  }

  /** Lower bounds ascend while upper bounds descend. */
  public static final class NestedRandom extends Drawn {
    public NestedRandom() {
      super(
          "nested-random",
          "Random intervals, each inside the one before: exponentially many types");
    }

    @Override
    void arrange(long[] lower, long[] upper) {
      Arrays.sort(lower);
      Sizes.sortDescending(upper);
    }
  }

  /** The draws as they come. */
  public static final class Overlapping extends Drawn {
    public Overlapping() {
      super("overlapping", "Random intervals that share a point: hundreds of types at p = 40");
    }

    @Override
    void arrange(long[] lower, long[] upper) {}
  }

  /** Both bounds ascend, which is Hwang and Rothblum's condition for a majorizing shape. */
  public static final class CoSorted extends Drawn {
    public CoSorted() {
      super("co-sorted", "Lower and upper bounds in the same order: always one type");
    }

    @Override
    void arrange(long[] lower, long[] upper) {
      Arrays.sort(lower);
      Arrays.sort(upper);
    }

    @Override
    public Optional<BigInteger> knownTypeCount(InstanceRequest request) {
      return Optional.of(BigInteger.ONE);
    }
  }

  /** Each part's bounds are two draws from the whole range. */
  public static final class Uniform extends BuiltInFamily {
    public Uniform() {
      super("uniform", "Independent random intervals: a few types at p = 40");
    }

    @Override
    public boolean isRandom() {
      return true;
    }

    @Override
    public Bounds generate(InstanceRequest request) {
      Draws draws = new Draws(request.seed());
      long[] lower = new long[request.parts()];
      long[] upper = new long[request.parts()];
      for (int part = 0; part < lower.length; part++) {
        long[] ends = draws.many(2, 0, 2 * request.scale());
        lower[part] = Math.min(ends[0], ends[1]);
        upper[part] = Math.max(ends[0], ends[1]);
      }
      return withHalfwayTotal(lower, upper, request);
    }
  }
}
