package org.schurbench.peel.internal;

import org.schurbench.core.internal.Operations;
import org.schurbench.core.internal.Splits;

/**
 * The types of one node that contain neither its largest nor its smallest reachable size, each
 * once. The caller names the wide part's range, then adds every other part in both orders.
 */
final class MiddleTypes {
  private final Operations operations;
  private final Splits splits;

  /** The other parts' upper bounds in ascending order, and their lower bounds likewise. */
  private final long[] uppers;

  private final long[] lowers;
  private int others;
  private int addedByLower;
  private int freeByUpper;
  private int freeByLower;
  private long smallest;
  private long largest;
  private long rest;
  private boolean possible;
  private boolean started;

  MiddleTypes(int capacity, Operations operations) {
    this.operations = operations;
    splits = new Splits(capacity, operations);
    uppers = new long[capacity];
    lowers = new long[capacity];
  }

  /**
   * Starts a node; {@code rest} is what the wide part gets if all others take their upper bounds.
   */
  void reset(long smallest, long largest, long rest) {
    this.smallest = smallest;
    this.largest = largest;
    this.rest = rest;
    others = 0;
    addedByLower = 0;
    freeByUpper = 0;
    freeByLower = 0;
    possible = true;
    started = false;
  }

  /** In ascending order of (upper, lower). The wide part must hold both ends alone. */
  void addByUpper(long lower, long upper) {
    possible &= smallest < lower && upper < largest;
    uppers[others++] = upper;
    if (lower < upper) {
      splits.setByUpper(freeByUpper++, lower, upper);
    }
  }

  /** In ascending order of (lower, upper). */
  void addByLower(long lower, long upper) {
    lowers[addedByLower++] = lower;
    if (lower < upper) {
      splits.setByLower(freeByLower++, lower, upper);
    }
  }

  /** Writes the next type's sizes from {@code front} on; false after the last. */
  boolean next(long[] type, int front) {
    if (!started) {
      started = true;
      splits.start(freeByUpper, rest, smallest, largest);
    }
    while (possible && splits.next()) {
      if (!splits.touchesAbove() && splits.passesChainRule()) {
        write(splits.middle(), type, front);
        return true;
      }
    }
    return false;
  }

  /** No interval spans the middle size, so the same parts lie above it in both orders. */
  private void write(long middle, long[] type, int front) {
    int place = front;
    int rank = others - 1;
    for (; uppers[rank] > middle; rank--) {
      type[place++] = uppers[rank];
    }
    type[place++] = middle;
    for (; rank >= 0; rank--) {
      type[place++] = lowers[rank];
    }
    operations.add(others + 1L);
  }
}
