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
  /**
   * How many parts a cached subtree has. Larger ones save more, but no longer fit a CPU's cache.
   */
  static final int PARTS = 8;

  /** A subtree has at most 2^(PARTS-1) types. */
  private static final int LONGEST_RECORD = PARTS << (PARTS - 1);

  /** A short walk would spend more on making the cache than it could save. */
  private static final int SUBTREES_BEFORE_CACHING = 256;

  private static final int FIRST_CAPACITY = 1 << 15;

  /** The most that one walk's cache holds, with its table. */
  static final long MOST_BYTES = 5 << 20;

  // The words of a slot.
  private static final int SET = 0;
  private static final int SLACK = 1;
  private static final int FROM = 2;
  private static final int TO = 3;
  private static final int SLOT_WORDS = 4;

  private final long mostBytes;

  /** By the hash of a subtree. A clash forgets the older one. */
  private long[] slots = new long[0];

  private long[] sizes = new long[0];
  private int used;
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
    if (used > 0) {
      Arrays.fill(slots, 0);
      used = 0;
    }
    subtreesToSkip = SUBTREES_BEFORE_CACHING;
  }

  /** Selects a subtree. If it is not known, the caller must record it. */
  boolean find(long set, long slack) {
    if (used + LONGEST_RECORD > sizes.length) {
      makeRoom();
    }
    long hash = (set * 0x9E3779B97F4A7C15L + slack) * 0xC2B2AE3D27D4EB4FL;
    slot = (int) (hash >>> Integer.SIZE) & (slots.length - SLOT_WORDS);
    boolean known = slots[slot + SET] == set && slots[slot + SLACK] == slack;
    hitsLessMisses += known ? 1 : -1;
    if (!known) {
      slots[slot + SET] = set;
      slots[slot + SLACK] = slack;
    }
    return known;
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
      for (int i = 0; i < PARTS; i++) {
        type[front + i] = source[at + i];
      }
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
      slots = new long[sizes.length / 4];
    } else {
      Arrays.fill(slots, 0);
      open = hitsLessMisses > 0;
    }
    hitsLessMisses = 0;
    used = 0;
  }
}
