package org.schurbench.peel.internal;

import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Operations;
import org.schurbench.core.internal.PartOrder;

/**
 * The parts that have no size yet, in two sorted rings: by (upper, lower) and by (lower, upper).
 *
 * <p>A part is named by its rank in the first order. Parts are restored in the reverse order of
 * their removal, so a removed part's own links stay valid and both moves take O(1). Tightened
 * bounds are not stored: they follow from the slack and the room.
 */
final class RemainingParts {
  /** Closes both rings: the successor of the last part and the predecessor of the first. */
  final int end;

  final long[] lower;
  final long[] upper;
  final int[] nextByUpper;
  final int[] previousByUpper;
  final int[] nextByLower;
  final int[] previousByLower;

  /** The second order as a list, and each part's place in it. Removals do not change these. */
  final int[] byLower;

  final int[] rankByLower;
  int count;

  /** What is left to hand out once every part has its lower bound. */
  long slack;

  /** What is left to take away once every part has its upper bound. */
  long room;

  RemainingParts(Bounds bounds, Operations operations) {
    end = bounds.parts();
    count = end;
    slack = bounds.slack();
    room = bounds.room();
    lower = new long[end];
    upper = new long[end];
    nextByUpper = new int[end + 1];
    previousByUpper = new int[end + 1];
    nextByLower = new int[end + 1];
    previousByLower = new int[end + 1];
    int[] byUpper = PartOrder.ascending(bounds.upper(), bounds.lower(), operations);
    for (int part = 0; part < end; part++) {
      lower[part] = bounds.lower(byUpper[part]);
      upper[part] = bounds.upper(byUpper[part]);
      append(nextByUpper, previousByUpper, part, part == 0 ? end : part - 1);
    }
    byLower = PartOrder.ascending(lower, upper, operations);
    rankByLower = new int[end];
    for (int rank = 0; rank < end; rank++) {
      rankByLower[byLower[rank]] = rank;
      append(nextByLower, previousByLower, byLower[rank], rank == 0 ? end : byLower[rank - 1]);
    }
  }

  private void append(int[] next, int[] previous, int part, int last) {
    next[last] = part;
    previous[part] = last;
    next[part] = end;
    previous[end] = part;
  }

  long width(int part) {
    return upper[part] - lower[part];
  }

  long tightUpper(int part) {
    return Math.min(upper[part], lower[part] + slack);
  }

  long tightLower(int part) {
    return Math.max(lower[part], upper[part] - room);
  }

  int firstByUpper() {
    return nextByUpper[end];
  }

  int lastByUpper() {
    return previousByUpper[end];
  }

  int firstByLower() {
    return nextByLower[end];
  }

  int lastByLower() {
    return previousByLower[end];
  }

  void remove(int part, long size) {
    unlink(nextByUpper, previousByUpper, part);
    unlink(nextByLower, previousByLower, part);
    slack -= size - lower[part];
    room -= upper[part] - size;
    count--;
  }

  void restore(int part, long size) {
    relink(nextByUpper, previousByUpper, part);
    relink(nextByLower, previousByLower, part);
    slack += size - lower[part];
    room += upper[part] - size;
    count++;
  }

  private static void unlink(int[] next, int[] previous, int part) {
    int after = next[part];
    int before = previous[part];
    next[before] = after;
    previous[after] = before;
  }

  private static void relink(int[] next, int[] previous, int part) {
    next[previous[part]] = part;
    previous[next[part]] = part;
  }
}
