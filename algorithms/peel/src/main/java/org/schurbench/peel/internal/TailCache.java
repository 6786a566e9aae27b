package org.schurbench.peel.internal;

import java.util.Arrays;
import org.schurbench.core.TypeVisitor;

/**
 * Replays the types of small subtrees that the walk has met before.
 *
 * <p>The invariant is the one behind counting: the types below an uncapped node depend only on its
 * remaining parts and its slack. Most types end in such a small subtree, and copying their last
 * sizes is several times cheaper than deriving them. Where subtrees do not repeat, as with very
 * large and irregular bounds, the cache turns itself off.
 */
final class TailCache implements PeelWalk.Shortcut, TypeVisitor {
  /** Nine part numbers of 14 bits each fit the two words of a key. */
  private static final int TAIL_PARTS = Integer.getInteger("K", 9);

  private static final int BITS_FOR_A_PART = 14;

  /** No problem has more than 2^(p-1) types. */
  private static final int LONGEST_RECORD = TAIL_PARTS << (TAIL_PARTS - 1);

  private static final int SUBTREES_BEFORE_CACHING = Integer.getInteger("W", 16);
  private static final int FIRST_CAPACITY = 1 << 13;
  private static final int LAST_CAPACITY = 1 << Integer.getInteger("C", 19);

  // A record is a header of these words, and then the sizes of each type.
  private static final int KEY_LOW = 0;
  private static final int KEY_HIGH = 1;
  private static final int SLACK = 2;
  private static final int END = 3;
  private static final int HEADER = 4;

  private final PeelTree tree;
  private final PeelWalk recorder;
  private long[] records = new long[0];

  /** Where each record starts, by the hash of its key; 0 for none. A clash forgets the older. */
  private int[] slots = new int[0];

  private int used;
  private int longestTail = TAIL_PARTS;
  private int subtreesSeen;
  private long hitsLessMisses;
  private int front;
  private int length;

  TailCache(PeelTree tree) {
    this.tree = tree;
    recorder = new PeelWalk(tree);
  }

  @Override
  public boolean applies() {
    return tree.remaining() <= longestTail && !tree.isLeaf() && !tree.isCapped();
  }

  @Override
  public boolean takeOver(TypeVisitor visitor) {
    if (subtreesSeen < SUBTREES_BEFORE_CACHING) {
      subtreesSeen++;
      return recorder.restart().resume(visitor);
    }
    front = tree.front();
    length = tree.remaining();
    int record = find();
    return replay(records, record + HEADER, (int) records[record + END], visitor);
  }

  private boolean replay(long[] sizes, int from, int to, TypeVisitor visitor) {
    long[] type = tree.type();
    int start = front;
    int count = length;
    tree.operations().add(to - from + count);
    for (int at = from; at < to; at += count) {
      System.arraycopy(sizes, at, type, start, count);
      if (!visitor.visit(type)) {
        return false;
      }
    }
    return true;
  }

  private int find() {
    RemainingParts parts = tree.parts();
    long low = 0;
    long high = 0;
    for (int part = parts.firstByUpper(); part != parts.end; part = parts.nextByUpper[part]) {
      high = high << BITS_FOR_A_PART | low >>> (Long.SIZE - BITS_FOR_A_PART);
      low = low << BITS_FOR_A_PART | (part + 1);
    }
    if (used + HEADER + LONGEST_RECORD > records.length) {
      makeRoom();
    }
    long hash = ((low * 31 + high) * 0x9E3779B97F4A7C15L + parts.slack) * 0xC2B2AE3D27D4EB4FL;
    int slot = (int) (hash >>> 40) & (slots.length - 1);
    int record = slots[slot];
    if (record != 0
        && records[record + KEY_LOW] == low
        && records[record + KEY_HIGH] == high
        && records[record + SLACK] == parts.slack) {
      hitsLessMisses++;
      return record;
    }
    hitsLessMisses--;
    record = used;
    slots[slot] = record;
    records[record + KEY_LOW] = low;
    records[record + KEY_HIGH] = high;
    records[record + SLACK] = parts.slack;
    used += HEADER;
    recorder.restart().resume(this);
    records[record + END] = used;
    return record;
  }

  /** Records one type of the subtree. */
  @Override
  public boolean visit(long[] type) {
    System.arraycopy(type, front, records, used, length);
    used += length;
    return true;
  }

  /** Starts afresh: larger while that is allowed, and then with shorter tails if few repeated. */
  private void makeRoom() {
    if (records.length < LAST_CAPACITY) {
      records = new long[Math.max(FIRST_CAPACITY, 4 * records.length)];
      slots = new int[records.length / 4];
    } else {
      Arrays.fill(slots, 0);
      if (hitsLessMisses < 0) {
        longestTail = 0;
      }
    }
    hitsLessMisses = 0;
    used = 1;
  }
}
