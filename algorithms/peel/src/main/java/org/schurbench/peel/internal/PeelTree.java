package org.schurbench.peel.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Operations;

/**
 * A cursor on the peeling tree, whose leaves and middle types are the nonmajorized types.
 *
 * <p>The types at an inner node fall into three disjoint groups: those that contain the largest
 * reachable size ({@link #takeLargest}), those that do not but contain the smallest ({@link
 * #takeSmallest}), and those with neither ({@link #nextMiddleType}). Sizes taken so far fill {@link
 * #type} from both ends. Memory is O(p), and no move allocates. docs/proofs.md proves each rule.
 */
public final class PeelTree {
  private static final int LEAF = -1;

  private final Bounds bounds;
  private final Operations operations = new Operations();
  private final RemainingParts parts;
  private final long[] type;
  private @Nullable MiddleTypes middles;

  /** For each node on the path: the part that reaches the largest size, or {@code LEAF}. */
  private final int[] topAt;

  /** For each node on the path: all its types have sizes below this. */
  private final long[] capAt;

  /** For each step on the path: the part it removed, complemented if it took the smallest size. */
  private final int[] stepAt;

  private int depth;
  private int front;

  public PeelTree(Bounds bounds) {
    this.bounds = bounds;
    parts = new RemainingParts(bounds, operations);
    type = new long[bounds.parts()];
    topAt = new int[type.length];
    capAt = new long[type.length];
    stepAt = new int[type.length];
    arrive(Long.MAX_VALUE);
  }

  /**
   * The shared buffer: {@link #front} taken sizes, {@link #remaining} open places, then the rest.
   */
  public long[] type() {
    return type;
  }

  /** How many largest sizes have been taken. */
  public int front() {
    return front;
  }

  /** How many parts have no size yet; at least one. */
  public int remaining() {
    return parts.count;
  }

  public int depth() {
    return depth;
  }

  /** Nodes visited, parts looked at and sizes written so far. */
  public Operations operations() {
    return operations;
  }

  /** Whether one type majorizes all others here. A leaf has no children and no middle types. */
  public boolean isLeaf() {
    return topAt[depth] == LEAF;
  }

  /**
   * Whether an ancestor already listed the types that contain this inner node's largest size, so
   * that {@link #takeLargest} is closed.
   */
  public boolean isCapped() {
    return largest() >= capAt[depth];
  }

  /** At a leaf, completes {@link #type}; false if that type belongs to an earlier branch. */
  public boolean writeLeafType() {
    int back = front + parts.count - 1;
    int highest = parts.lastByLower();
    if (parts.width(highest) >= parts.slack) {
      type[front] = parts.lower[highest] + parts.slack;
      for (int place = front + 1, part = highest; place <= back; place++) {
        part = parts.previousByLower[part];
        type[place] = parts.lower[part];
      }
    } else {
      int lowest = parts.firstByUpper();
      type[back] = parts.upper[lowest] - parts.room;
      for (int place = back - 1, part = lowest; place >= front; place--) {
        part = parts.nextByUpper[part];
        type[place] = parts.upper[part];
      }
    }
    operations.add(parts.count);
    return type[front] < capAt[depth];
  }

  /**
   * At an inner node, moves to the types that contain the largest size; false if there are none.
   */
  public boolean takeLargest() {
    int top = topAt[depth];
    long largest = parts.tightUpper(top);
    if (largest >= capAt[depth]) {
      return false;
    }
    type[front++] = largest;
    stepAt[depth++] = top;
    parts.remove(top, largest);
    arrive(Long.MAX_VALUE);
    return true;
  }

  /**
   * At an inner node, moves to the types that contain the smallest size but not the largest; false
   * if there can be none.
   */
  public boolean takeSmallest() {
    int top = topAt[depth];
    long largest = parts.tightUpper(top);
    int low = findLow();
    long smallest = parts.tightLower(low);
    // A run of capped nodes is a single path, so one look-ahead at its start is enough.
    if (parts.tightLower(top) == largest
        || (low != top && largest < capAt[depth] && !canAvoid(top, largest))) {
      return false;
    }
    type[front + parts.count - 1] = smallest;
    stepAt[depth++] = ~low;
    parts.remove(low, smallest);
    arrive(largest);
    return true;
  }

  /** Undoes the last step, and tells whether it took the largest size. */
  public boolean backUp() {
    int step = stepAt[--depth];
    if (step >= 0) {
      parts.restore(step, type[--front]);
    } else {
      parts.restore(~step, type[front + parts.count]);
    }
    return step >= 0;
  }

  /**
   * At an inner node, prepares {@link #nextMiddleType}; false if there can be none. The middle
   * types must be read to their end, or dropped, before the cursor moves.
   */
  public boolean startMiddleTypes() {
    int wide = topAt[depth];
    boolean hasGap = parts.lower[parts.lastByLower()] > parts.upper[parts.firstByUpper()];
    if (!hasGap || findLow() != wide) {
      return false;
    }
    if (middles == null) {
      middles = new MiddleTypes(type.length, operations);
    }
    middles.reset(parts.tightLower(wide), parts.tightUpper(wide), parts.upper[wide] - parts.room);
    for (int part = parts.firstByUpper(); part != parts.end; part = parts.nextByUpper[part]) {
      if (part != wide) {
        middles.addByUpper(parts.lower[part], parts.upper[part]);
      }
    }
    for (int part = parts.firstByLower(); part != parts.end; part = parts.nextByLower[part]) {
      if (part != wide) {
        middles.addByLower(parts.lower[part], parts.upper[part]);
      }
    }
    return true;
  }

  /** Completes {@link #type} with the next middle type; false after the last. */
  public boolean nextMiddleType() {
    return middles != null && middles.next(type, front);
  }

  /** What the remaining parts' sizes must add up to, less their lower bounds. */
  public long slack() {
    return parts.slack;
  }

  /**
   * The remaining parts. With {@link #slack} and {@link #isCapped} they determine the types below
   * an inner node.
   */
  public BitSet remainingParts() {
    BitSet set = new BitSet(parts.lastByUpper() + 1);
    for (int part = parts.firstByUpper(); part != parts.end; part = parts.nextByUpper[part]) {
      set.set(part);
    }
    return set;
  }

  /** Writes the remaining parts' tightened bounds, each array in descending order of its own. */
  public void remainingBounds(long[] lowerDescending, long[] upperDescending) {
    int byLower = parts.end;
    int byUpper = parts.end;
    for (int rank = 0; rank < parts.count; rank++) {
      byLower = parts.previousByLower[byLower];
      byUpper = parts.previousByUpper[byUpper];
      insert(lowerDescending, rank, parts.tightLower(byLower));
      insert(upperDescending, rank, parts.tightUpper(byUpper));
    }
  }

  private static void insert(long[] descending, int length, long size) {
    int place = length;
    for (; place > 0 && descending[place - 1] < size; place--) {
      descending[place] = descending[place - 1];
    }
    descending[place] = size;
  }

  RemainingParts parts() {
    return parts;
  }

  long cap() {
    return capAt[depth];
  }

  int partRemovedAt(int step) {
    return tookLargestAt(step) ? stepAt[step] : ~stepAt[step];
  }

  boolean tookLargestAt(int step) {
    return stepAt[step] >= 0;
  }

  /** A new cursor at this one's ancestor of the given depth. */
  PeelTree ancestor(int ancestorDepth) {
    PeelTree copy = new PeelTree(bounds);
    while (copy.depth < ancestorDepth) {
      if (!(tookLargestAt(copy.depth) ? copy.takeLargest() : copy.takeSmallest())) {
        throw new AssertionError("the same steps from the same root must succeed");
      }
    }
    return copy;
  }

  private long largest() {
    return parts.tightUpper(topAt[depth]);
  }

  /**
   * If the part with the largest lower bound can take all the slack, or the part with the smallest
   * upper bound can give up all the room, doing so majorizes every other shape.
   */
  private void arrive(long cap) {
    operations.add(1);
    capAt[depth] = cap;
    boolean leaf =
        parts.width(parts.lastByLower()) >= parts.slack
            || parts.width(parts.firstByUpper()) >= parts.room;
    topAt[depth] = leaf ? LEAF : findTop();
  }

  /**
   * The part with the largest tightened upper bound, and among those the largest lower bound. The
   * first part that the slack does not cut short beats all that follow it in the order.
   */
  private int findTop() {
    int top = parts.lastByUpper();
    long largest = parts.tightUpper(top);
    for (int part = top; parts.width(part) > parts.slack; ) {
      part = parts.previousByUpper[part];
      operations.add(1);
      if (part == parts.end || parts.upper[part] < largest) {
        break;
      }
      if (parts.tightUpper(part) >= largest) {
        top = part;
        largest = parts.tightUpper(part);
      }
    }
    return top;
  }

  /** The mirror image of {@link #findTop}. */
  private int findLow() {
    int low = parts.firstByLower();
    long smallest = parts.tightLower(low);
    for (int part = low; parts.width(part) > parts.room; ) {
      part = parts.nextByLower[part];
      operations.add(1);
      if (part == parts.end || parts.lower[part] > smallest) {
        break;
      }
      if (parts.tightLower(part) <= smallest) {
        low = part;
        smallest = parts.tightLower(part);
      }
    }
    return low;
  }

  /**
   * In a nonmajorized shape without the largest size, {@code top} stays below that size and every
   * part with a smaller lower bound stays at it. The room must allow for all of that.
   */
  private boolean canAvoid(int top, long largest) {
    long room = parts.room - (parts.upper[top] - largest);
    int part = parts.firstByLower();
    for (; room > 0 && parts.lower[part] < parts.lower[top]; part = parts.nextByLower[part]) {
      operations.add(1);
      room -= parts.width(part);
    }
    return room > 0;
  }
}
