package org.schurbench.peel.internal;

import static org.schurbench.peel.internal.Side.innermost;
import static org.schurbench.peel.internal.Side.outermost;

import org.schurbench.core.TypeVisitor;
import org.schurbench.core.internal.Interruption;

/**
 * The tuned walk, for any subtree with at most 64 parts left: the types of {@link PeelTree} in the
 * same order, with a node's whole state in registers.
 *
 * <p>It takes two more shortcuts. A size that every type must contain is peeled without branching,
 * and small subtrees that come again are replayed from a {@link TailCache}.
 */
final class WordWalk implements PeelWalk.Shortcut {
  private static final long NO_CAP = Long.MAX_VALUE;

  /** Any long walk passes many nodes with this many parts or more, and they are a small share. */
  private static final int FEWEST_PARTS_FOR_INTERRUPT_CHECK = 12;

  private final PeelTree tree;
  private final long[] type;
  private final Window window;
  private final Side above;
  private final Side below;
  private final TailCache cache;
  private TypeVisitor visitor;
  private long operations;

  WordWalk(PeelTree tree, long cacheBytes) {
    cache = new TailCache(cacheBytes);
    visitor = cache;
    this.tree = tree;
    type = tree.type();
    window = new Window(tree);
    above = window.above;
    below = window.below;
  }

  @Override
  public boolean applies() {
    return tree.remaining() <= Long.SIZE;
  }

  @Override
  public boolean takeOver(TypeVisitor visitor) {
    if (window.moveToCursor()) {
      cache.forget();
    }
    this.visitor = visitor;
    RemainingParts parts = tree.parts();
    operations = 0;
    boolean goOn =
        walk(window.fromAbove, window.fromBelow, parts.slack, parts.room, tree.front(), tree.cap());
    tree.operations().add(operations);
    return goOn;
  }

  /**
   * Visits the types below one node. The group with the largest size is a call, and the group
   * without it the next turn of the loop.
   *
   * @param high the remaining parts, by their ranks from above
   * @param low the same parts, by their ranks from below
   */
  private boolean walk(long high, long low, long slack, long room, int front, long cap) {
    while (true) {
      operations++;
      int count = Long.bitCount(high);
      int back = front + count - 1;
      if (below.width[innermost(low)] >= slack) {
        below.writeFarBounds(low, -1, type, back);
        type[front] += slack;
        return visitLeaf(front, count, cap);
      }
      if (above.width[innermost(high)] >= room) {
        above.writeFarBounds(high, 1, type, front);
        type[back] -= room;
        return visitLeaf(front, count, cap);
      }
      if (count == TailCache.PARTS && cache.accepts()) {
        return replayTail(high, low, slack, room, front, cap);
      }
      if (count >= FEWEST_PARTS_FOR_INTERRUPT_CHECK) {
        Interruption.check();
      }
      int bottom = outermost(low);
      if (!below.outermostIsForced(low, room, above, high, slack)) {
        int top = above.farthest(high, slack);
        long largest = above.reach(top, slack);
        if (largest < cap) {
          long taken = largest - above.near[top];
          type[front] = largest;
          if (!walk(
              high ^ 1L << top,
              low ^ above.twin[top],
              slack - taken,
              room - (above.width[top] - taken),
              front + 1,
              NO_CAP)) {
            return false;
          }
        }
        if (above.outermostIsForced(high, slack, below, low, room)) {
          return true;
        }
        bottom = below.farthest(low, room);
        if (above.twin[top] != 1L << bottom) {
          if (largest < cap && !canAvoid(top, largest, low, room)) {
            return true;
          }
        } else if (window.hasGap(high, low) && !visitMiddleTypes(high, low, slack, room, front)) {
          return false;
        }
        cap = largest;
      }
      long smallest = -below.reach(bottom, room);
      if (smallest >= cap) {
        return true;
      }
      long givenUp = -below.near[bottom] - smallest;
      type[back] = smallest;
      high ^= below.twin[bottom];
      low ^= 1L << bottom;
      slack -= below.width[bottom] - givenUp;
      room -= givenUp;
    }
  }

  private boolean visitLeaf(int front, int count, long cap) {
    operations += count;
    return type[front] >= cap || visitor.visit(type);
  }

  /** See {@link PeelTree}: the room must let the top part fall, and all that start below it. */
  private boolean canAvoid(int top, long largest, long low, long room) {
    long left = room - (above.far[top] - largest);
    for (long rest = low;
        left > 0 && -below.far[outermost(rest)] < above.near[top];
        rest &= rest - 1) {
      operations++;
      left -= below.width[outermost(rest)];
    }
    return left > 0;
  }

  private boolean visitMiddleTypes(long high, long low, long slack, long room, int front) {
    MiddleTypes middles = window.middleTypes(high, low, slack, room);
    while (middles.next(type, front)) {
      if (!visitor.visit(type)) {
        return false;
      }
    }
    return true;
  }

  private boolean replayTail(long high, long low, long slack, long room, int front, long cap) {
    boolean capped =
        cap <= above.far[outermost(high)] && cap <= above.reach(above.farthest(high, slack), slack);
    if (!cache.find(high, capped ? ~slack : slack)) {
      TypeVisitor user = visitor;
      visitor = cache;
      cache.startRecording(front);
      walk(high, low, slack, room, front, cap);
      cache.stopRecording();
      visitor = user;
    }
    operations += cache.sizesFound();
    return cache.replay(type, front, visitor);
  }
}
