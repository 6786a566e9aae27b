package org.schurbench.peel.internal;

/**
 * Up to 64 parts as seen from the largest sizes, or from the smallest, so that a set of them is one
 * word and its outermost and innermost members are single instructions.
 *
 * <p>From above, rank 0 has the largest upper bound, a part's near and far bounds are its lower and
 * upper, and the budget is the slack. From below it is the same with every size negated and the
 * room as the budget, so each rule is written once for both.
 */
final class Side {
  final long[] near = new long[Long.SIZE];
  final long[] far = new long[Long.SIZE];
  final long[] width = new long[Long.SIZE];

  /** The same part's bit on the other side. */
  final long[] twin = new long[Long.SIZE];

  static int outermost(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  static int innermost(long set) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(set);
  }

  void set(int rank, long nearBound, long farBound) {
    near[rank] = nearBound;
    far[rank] = farBound;
    width[rank] = farBound - nearBound;
  }

  /** A part's tightened far bound. */
  long reach(int rank, long budget) {
    return near[rank] + Math.min(width[rank], budget);
  }

  /**
   * The part that reaches farthest, and among those the one that starts nearest to that. The first
   * part that the budget does not cut short beats all that follow it.
   */
  int farthest(long set, long budget) {
    int best = outermost(set);
    long rest = set & (set - 1);
    for (int rank = best; width[rank] > budget && rest != 0; rest &= rest - 1) {
      rank = outermost(rest);
      if (reach(rank, budget) >= reach(best, budget)) {
        best = rank;
      }
    }
    return best;
  }

  /**
   * Whether every nonmajorized type has the outermost part at its far bound. That holds if it can
   * get there, and another part spans every size to which it could fall back: whatever it gave up
   * would be better taken from that part.
   *
   * @param opposite the other side, where the set is {@code oppositeSet}
   * @param fallBack the other side's budget
   */
  boolean outermostIsForced(long set, long budget, Side opposite, long oppositeSet, long fallBack) {
    int outer = outermost(set);
    int other = outermost(oppositeSet & ~twin[outer]);
    return -opposite.far[other] < far[outer] - fallBack
        && width[outer] <= budget
        && opposite.near[other] <= opposite.far[innermost(oppositeSet)];
  }

  /**
   * Writes every part's far bound times {@code sign}, outermost first, in steps of {@code sign}.
   */
  void writeFarBounds(long set, int sign, long[] type, int from) {
    int place = from;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      type[place] = sign * far[outermost(rest)];
      place += sign;
    }
  }
}
