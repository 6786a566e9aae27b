package org.schurbench.core.internal;

/**
 * The E-step: the ways to put every other free part wholly below or above one wide part.
 *
 * <p>Parts below take their lower bounds, parts above their upper bounds, and the wide part takes
 * the rest, the middle size. This cursor visits the splits that meet the paper's (4.4) and (4.5).
 * It can be loaded again and again, and allocates nothing after it is made.
 */
public final class Splits {
  private final long[] lowerByUpper;
  private final long[] upperByUpper;
  private final long[] lowerByLower;
  private final long[] upperByLower;
  private int count;
  private int below;
  private long middle;
  private long smallest;
  private long largest;
  private final Operations operations;

  public Splits(int capacity, Operations operations) {
    lowerByUpper = new long[capacity];
    upperByUpper = new long[capacity];
    lowerByLower = new long[capacity];
    upperByLower = new long[capacity];
    this.operations = operations;
  }

  /** Sets the other free part that has this rank in ascending order of (upper, lower). */
  public void setByUpper(int rank, long lower, long upper) {
    lowerByUpper[rank] = lower;
    upperByUpper[rank] = upper;
  }

  /** Sets the other free part that has this rank in ascending order of (lower, upper). */
  public void setByLower(int rank, long lower, long upper) {
    lowerByLower[rank] = lower;
    upperByLower[rank] = upper;
  }

  /**
   * Moves before the first split.
   *
   * @param count how many parts were set
   * @param rest the wide part's size if all of them took their upper bounds
   * @param smallest the wide part's tightened lower bound
   * @param largest the wide part's tightened upper bound
   */
  public void start(int count, long rest, long smallest, long largest) {
    this.count = count;
    this.smallest = smallest;
    this.largest = largest;
    below = 0;
    middle = rest;
    operations.add(2L * count);
  }

  /** Moves to the next split whose middle size lies in the gap between its two sides. */
  public boolean next() {
    while (below + 1 < count) {
      middle += upperByUpper[below] - lowerByUpper[below];
      below++;
      operations.add(1);
      // In a gap, both orders agree on which parts lie below it.
      if (upperByUpper[below - 1] <= middle
          && middle <= lowerByLower[below]
          && smallest < middle
          && middle < largest) {
        return true;
      }
    }
    return false;
  }

  /** How many parts lie below the middle size. */
  public int below() {
    return below;
  }

  public long middle() {
    return middle;
  }

  /**
   * Whether the split is nonmajorized. A part whose bound touches the middle size can swap sizes
   * with the wide part, which moves the middle to its other bound; that must be in a gap again.
   */
  public boolean passesChainRule() {
    long moved = middle;
    for (int rank = below; rank < count && lowerByLower[rank] <= moved; rank++) {
      operations.add(1);
      if (lowerByLower[rank] < moved) {
        return false;
      }
      moved = upperByLower[rank];
    }
    moved = middle;
    for (int rank = below - 1; rank >= 0 && upperByUpper[rank] >= moved; rank--) {
      operations.add(1);
      if (upperByUpper[rank] > moved) {
        return false;
      }
      moved = lowerByUpper[rank];
    }
    return true;
  }

  /**
   * The paper's test, which passes some majorized splits: a part that touches the middle size must
   * not overlap another on its side by a length of 2 or more.
   */
  public boolean passesPrintedRule() {
    operations.add(count);
    boolean touchesBelow = upperByUpper[below - 1] == middle;
    return !(touchesBelow && overlaps(lowerByUpper, upperByUpper, below - 1, 0, below))
        && !(touchesAbove() && overlaps(lowerByLower, upperByLower, below, below, count));
  }

  /** Whether a part above starts at the middle size, so that the next split has the same type. */
  public boolean touchesAbove() {
    return lowerByLower[below] == middle;
  }

  private static boolean overlaps(long[] lower, long[] upper, int part, int from, int to) {
    for (int other = from; other < to; other++) {
      long shared = Math.min(upper[part], upper[other]) - Math.max(lower[part], lower[other]);
      if (other != part && shared >= 2) {
        return true;
      }
    }
    return false;
  }
}
