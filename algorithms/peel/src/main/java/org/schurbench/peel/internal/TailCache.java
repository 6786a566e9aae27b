package org.schurbench.peel.internal;

import java.util.Arrays;
import org.schurbench.core.TypeVisitor;

/**
 * The types of small subtrees that a walk has met before.
 *
 * <p>The invariant is the one behind counting: the types below a node depend only on its remaining
 * parts, its slack, and whether it is capped. Most types end in such a small subtree, and copying
 * their last sizes is several times cheaper than deriving them. Where subtrees do not repeat, as
 * with very large and irregular bounds, the cache turns itself off.
 */
final class TailCache implements TypeVisitor {
  /** The parts of a cached subtree. More would save walking, but no longer fit a CPU's cache. */
  static final int PARTS = 10;

  /** A subtree has at most 2^(PARTS-1) types. */
  private static final int LONGEST_RECORD = PARTS << (PARTS - 1);

  /** A short walk would spend more on making the cache than it could save. */
  private static final int SUBTREES_BEFORE_CACHING = 256;

  private static final int FIRST_CAPACITY = 1 << 14;

  /** The table has one slot for this many sizes. */
  private static final int SIZES_PER_SLOT = 32;

  /** The most that one walk's cache holds, with its table. */
  static final long MOST_BYTES = 9 << 20;

  // The words of a slot.
  private static final int SET = 0;
  private static final int SLACK = 1;
  private static final int FROM = 2;
  private static final int TO = 3;
  private static final int SLOT_WORDS = 4;

  private final long mostBytes;

  /** An open hash table, at most half full. No subtree has the empty set, which marks a gap. */
  private long[] slots = new long[0];

  private long[] sizes = new long[0];
  private int used;
  private int subtrees;
  private int slot;
  private int subtreesToSkip = SUBTREES_BEFORE_CACHING;
  private boolean open = true;
  private long hitsLessMisses;
  private int recordingFront = -1;

  TailCache(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Whether to look the next subtree up. */
  boolean accepts() {
    if (subtreesToSkip > 0) {
      subtreesToSkip--;
      return false;
    }
    return open && recordingFront < 0;
  }

  /** For when the bits of a set come to mean other parts. */
  void forget() {
    if (subtrees > 0) {
      Arrays.fill(slots, 0);
      used = 0;
      subtrees = 0;
    }
    subtreesToSkip = SUBTREES_BEFORE_CACHING;
  }

  /** Selects a subtree. If it is not known, the caller must record it. */
  boolean find(long set, long slack) {
    if (used + LONGEST_RECORD > sizes.length || 2 * SLOT_WORDS * subtrees >= slots.length) {
      makeRoom();
    }
    long hash = (set * 0x9E3779B97F4A7C15L + slack) * 0xC2B2AE3D27D4EB4FL;
    int mask = slots.length - SLOT_WORDS;
    for (slot = (int) (hash >>> Integer.SIZE) & mask;
        slots[slot + SET] != 0;
        slot = (slot + SLOT_WORDS) & mask) {
      if (slots[slot + SET] == set && slots[slot + SLACK] == slack) {
        hitsLessMisses++;
        return true;
      }
    }
    hitsLessMisses--;
    subtrees++;
    slots[slot + SET] = set;
    slots[slot + SLACK] = slack;
    return false;
  }

  /** From now on this visitor records the sizes from {@code front} on. */
  void startRecording(int front) {
    recordingFront = front;
    slots[slot + FROM] = used;
  }

  @Override
  public boolean visit(long[] type) {
    System.arraycopy(type, recordingFront, sizes, used, PARTS);
    used += PARTS;
    return true;
  }

  void stopRecording() {
    recordingFront = -1;
    slots[slot + TO] = used;
  }

  long sizesFound() {
    return slots[slot + TO] - slots[slot + FROM];
  }

  /** Shows the selected subtree's types to the visitor, until it returns false. */
  boolean replay(long[] type, int front, TypeVisitor visitor) {
    long[] source = sizes;
    for (int at = (int) slots[slot + FROM], end = (int) slots[slot + TO]; at < end; at += PARTS) {
      // Written out, since a loop or arraycopy takes longer to start than this takes in all.
      type[front + 9] = source[at + 9];
      type[front + 8] = source[at + 8];
      type[front + 7] = source[at + 7];
      type[front + 6] = source[at + 6];
      type[front + 5] = source[at + 5];
      type[front + 4] = source[at + 4];
      type[front + 3] = source[at + 3];
      type[front + 2] = source[at + 2];
      type[front + 1] = source[at + 1];
      type[front] = source[at];
      if (!visitor.visit(type)) {
        return false;
      }
    }
    return true;
  }

  /** Starts afresh: larger while that is allowed, and closed if most lookups missed even so. */
  private void makeRoom() {
    if (sizes.length == 0 || 4L * Long.BYTES * (sizes.length + slots.length) <= mostBytes) {
      sizes = new long[Math.max(FIRST_CAPACITY, 4 * sizes.length)];
      slots = new long[sizes.length / SIZES_PER_SLOT * SLOT_WORDS];
    } else {
      Arrays.fill(slots, 0);
      open = hitsLessMisses > 0;
    }
    hitsLessMisses = 0;
    used = 0;
    subtrees = 0;
  }
}
