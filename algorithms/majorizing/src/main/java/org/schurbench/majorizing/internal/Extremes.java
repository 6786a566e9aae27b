package org.schurbench.majorizing.internal;

import java.util.Arrays;
import java.util.Optional;
import org.schurbench.core.Bounds;
import org.schurbench.core.Shape;
import org.schurbench.core.internal.Interruption;
import org.schurbench.core.internal.Operations;

/** Section 5's procedure. One operation is one part's bound adjusted and compared. */
public final class Extremes {
  private Extremes() {}

  public static Optional<Shape> majorizing(Bounds bounds, Operations operations) {
    Shape top = top(bounds, operations);
    return top.type().equals(bottom(bounds, operations).type())
        ? Optional.of(top)
        : Optional.empty();
  }

  public static Shape top(Bounds bounds, Operations operations) {
    return Shape.of(takeUSteps(bounds.lower(), bounds.upper(), bounds.slack(), operations));
  }

  /** An L-step is a U-step on the negated problem. */
  public static Shape bottom(Bounds bounds, Operations operations) {
    return Shape.of(
        negate(
            takeUSteps(negate(bounds.upper()), negate(bounds.lower()), bounds.room(), operations)));
  }

  private static long[] takeUSteps(long[] lower, long[] upper, long slack, Operations operations) {
    long[] sizes = new long[lower.length];
    int[] unset = new int[lower.length];
    Arrays.setAll(unset, part -> part);
    long left = slack;
    for (int count = unset.length; count > 0; count--) {
      Interruption.check();
      int best = 0;
      long largest = Long.MIN_VALUE;
      for (int i = 0; i < count; i++) {
        int part = unset[i];
        long reach = Math.min(upper[part], lower[part] + left);
        if (reach > largest || (reach == largest && lower[part] > lower[unset[best]])) {
          best = i;
          largest = reach;
        }
      }
      operations.add(count);
      sizes[unset[best]] = largest;
      left -= largest - lower[unset[best]];
      unset[best] = unset[count - 1];
    }
    return sizes;
  }

  private static long[] negate(long[] sizes) {
    Arrays.setAll(sizes, part -> -sizes[part]);
    return sizes;
  }
}
