package org.schurbench.optimizer;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.PartOrder;

/**
 * Builds sizes that majorize every feasible way to fill some of the parts, so that their score is
 * an upper bound. They need not be feasible themselves.
 *
 * <p>The k largest sizes add up to no more than the k largest upper bounds, nor than the total less
 * the other parts' smallest lower bounds. Both limits are concave in k, so the steps of their
 * minimum descend. Bounds are tightened first, and one envelope costs O(p).
 */
final class Envelope {
  private final long[] lower;
  private final long[] upper;
  private final int[] byLower;
  private final int[] byUpper;
  private final long[] capped;
  private final long[] tightLower;
  private final long[] tightUpper;
  private final long[] run;
  private long operations;

  Envelope(Bounds bounds) {
    lower = bounds.lower();
    upper = bounds.upper();
    byLower = PartOrder.ascending(lower, upper);
    byUpper = PartOrder.ascending(upper, lower);
    capped = new long[lower.length];
    tightLower = new long[lower.length];
    tightUpper = new long[lower.length];
    run = new long[lower.length];
  }

  /** The envelope of a whole problem. */
  static long[] of(Bounds bounds) {
    long[] sizes = new long[bounds.parts()];
    new Envelope(bounds).fill(part -> true, bounds.total(), bounds.total(), sizes, 0);
    return sizes;
  }

  /**
   * Writes the envelope of the remaining parts into {@code sizes}, from {@code offset} on.
   *
   * @param ceiling the largest size that any of these parts may take
   * @return false if the parts cannot hold the total under the ceiling
   */
  boolean fill(IntPredicate remaining, long total, long ceiling, long[] sizes, int offset) {
    operations += lower.length;
    long lowerSum = 0;
    long upperSum = 0;
    int count = 0;
    for (int part = 0; part < lower.length; part++) {
      if (remaining.test(part)) {
        if (lower[part] > ceiling) {
          return false;
        }
        capped[part] = Math.min(upper[part], ceiling);
        lowerSum += lower[part];
        upperSum += capped[part];
        count++;
      }
    }
    long slack = total - lowerSum;
    long room = upperSum - total;
    if (room < 0) {
      return false;
    }
    sortTightened(remaining, part -> capped[part] - lower[part] > slack, slack, 0, tightUpper);
    sortTightened(remaining, part -> capped[part] - lower[part] < room, 0, -room, tightLower);
    long byUppers = 0;
    long byLowers = total - Arrays.stream(tightLower, 0, count).sum();
    long placed = 0;
    for (int rank = 0; rank < count; rank++) {
      byUppers += tightUpper[count - 1 - rank];
      byLowers += tightLower[count - 1 - rank];
      sizes[offset + rank] = Math.min(byUppers, byLowers) - placed;
      placed += sizes[offset + rank];
    }
    return true;
  }

  /** How many parts' bounds were read. */
  long operations() {
    return operations;
  }

  /**
   * Sorts min(U, L + slack) or max(L, U − room) of the remaining parts, ascending. Each is a
   * shifted L or a shifted U, so two runs that are already in order can be merged.
   */
  private void sortTightened(
      IntPredicate remaining,
      IntPredicate followsLower,
      long lowerShift,
      long upperShift,
      long[] sorted) {
    int length = 0;
    for (int part : byLower) {
      if (remaining.test(part) && followsLower.test(part)) {
        run[length++] = lower[part] + lowerShift;
      }
    }
    int next = 0;
    int out = 0;
    for (int part : byUpper) {
      if (remaining.test(part) && !followsLower.test(part)) {
        long bound = capped[part] + upperShift;
        while (next < length && run[next] < bound) {
          sorted[out++] = run[next++];
        }
        sorted[out++] = bound;
      }
    }
    System.arraycopy(run, next, sorted, out, length - next);
  }
}
