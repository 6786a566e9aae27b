package org.schurbench.peel.internal;

import static org.schurbench.peel.internal.Side.innermost;
import static org.schurbench.peel.internal.Side.outermost;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the cursor's outermost ancestor that has at most 64, ranked on both {@link Side}s.
 * It moves only when the cursor leaves that ancestor, so never when p is at most 64.
 */
final class Window {
  private static final int OUTSIDE = -1;

  final Side above = new Side();
  final Side below = new Side();

  /** The parts that remain at the cursor, by their ranks from above and from below. */
  long fromAbove;

  long fromBelow;

  private final PeelTree tree;
  private final RemainingParts parts;
  private final int[] rankAbove;
  private final int[] members;
  private @Nullable MiddleTypes middles;

  Window(PeelTree tree) {
    this.tree = tree;
    parts = tree.parts();
    rankAbove = new int[parts.end];
    Arrays.fill(rankAbove, OUTSIDE);
    members = new int[Math.min(parts.end, Long.SIZE)];
  }

  /** Reads the cursor's parts, and tells whether that changed the ranks. */
  boolean moveToCursor() {
    if (readRemaining()) {
      return false;
    }
    rankParts();
    readRemaining();
    return true;
  }

  private boolean readRemaining() {
    fromAbove = 0;
    fromBelow = 0;
    for (int part = parts.firstByUpper(); part != parts.end; part = parts.nextByUpper[part]) {
      if (rankAbove[part] == OUTSIDE) {
        return false;
      }
      fromAbove |= 1L << rankAbove[part];
      fromBelow |= above.twin[rankAbove[part]];
    }
    tree.operations().add(parts.count);
    return true;
  }

  private void rankParts() {
    for (int part : members) {
      rankAbove[part] = OUTSIDE;
    }
    int count = 0;
    for (int part = parts.firstByUpper(); part != parts.end; part = parts.nextByUpper[part]) {
      members[count++] = part;
    }
    for (int step = tree.depth() - 1; count < members.length; step--) {
      members[count++] = tree.partRemovedAt(step);
    }
    Arrays.sort(members);
    for (int rank = 0; rank < count; rank++) {
      int part = members[count - 1 - rank];
      rankAbove[part] = rank;
      above.set(rank, parts.lower[part], parts.upper[part]);
    }
    for (int i = 0; i < count; i++) {
      members[i] = parts.rankByLower[members[i]];
    }
    Arrays.sort(members);
    for (int rank = 0; rank < count; rank++) {
      int part = parts.byLower[members[rank]];
      members[rank] = part;
      below.set(rank, -parts.upper[part], -parts.lower[part]);
      below.twin[rank] = 1L << rankAbove[part];
      above.twin[rankAbove[part]] = 1L << rank;
    }
    tree.operations().add(2L * count);
  }

  /** Intervals that all share a point have no middle types. */
  boolean hasGap(long high, long low) {
    return -below.far[innermost(low)] > above.far[innermost(high)];
  }

  /** The middle types of a node in which one part reaches farthest on both sides. */
  MiddleTypes middleTypes(long high, long low, long slack, long room) {
    if (middles == null) {
      middles = new MiddleTypes(members.length, tree.operations());
    }
    int wide = above.farthest(high, slack);
    middles.reset(
        -below.reach(outermost(above.twin[wide]), room),
        above.reach(wide, slack),
        above.far[wide] - room);
    for (long rest = high ^ 1L << wide; rest != 0; rest ^= Long.highestOneBit(rest)) {
      middles.addByUpper(above.near[innermost(rest)], above.far[innermost(rest)]);
    }
    for (long rest = low ^ above.twin[wide]; rest != 0; rest &= rest - 1) {
      middles.addByLower(-below.far[outermost(rest)], -below.near[outermost(rest)]);
    }
    return middles;
  }
}
