package org.schurbench.peel;

import java.util.Optional;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Bounds;
import org.schurbench.core.Shape;
import org.schurbench.core.internal.Interruption;

/**
 * Tests one shape by following the peeling tree along it.
 *
 * <p>While the shape contains the largest or the smallest reachable size, that size is swapped onto
 * the part that peeling would remove. Once it contains neither, either a unit transfer improves it
 * or it is a middle type. docs/proofs.md shows that no other improvement can exist.
 */
final class WitnessSearch {
  private final long[] sizes;

  /** Tightened for the parts that remain. */
  private final long[] lower;

  private final long[] upper;

  /** The first {@code count} entries are the parts that remain. */
  private final int[] remaining;

  private int count;

  private WitnessSearch(Bounds bounds, Shape shape) {
    sizes = shape.sizes();
    lower = bounds.lower();
    upper = bounds.upper();
    count = sizes.length;
    remaining = new int[count];
    for (int part = 0; part < count; part++) {
      remaining[part] = part;
    }
  }

  static Optional<Shape> find(Bounds bounds, Shape shape) {
    if (!bounds.contains(shape)) {
      throw new BadInputException("the shape " + shape + " does not fit the bounds and the total");
    }
    WitnessSearch search = new WitnessSearch(bounds, shape);
    return search.improve() ? Optional.of(Shape.of(search.sizes)) : Optional.empty();
  }

  private boolean improve() {
    while (count > 1) {
      Interruption.check();
      tighten();
      int top = remaining[0];
      int low = remaining[0];
      for (int i = 1; i < count; i++) {
        int part = remaining[i];
        if (upper[part] != upper[top] ? upper[part] > upper[top] : lower[part] > lower[top]) {
          top = part;
        }
        if (lower[part] != lower[low] ? lower[part] < lower[low] : upper[part] < upper[low]) {
          low = part;
        }
      }
      if (!peel(top, upper[top]) && !peel(low, lower[low])) {
        return improveAlongChain(top, lower) || improveAlongChain(top, upper);
      }
    }
    return false;
  }

  private void tighten() {
    long slack = 0;
    long room = 0;
    for (int i = 0; i < count; i++) {
      slack += sizes[remaining[i]] - lower[remaining[i]];
      room += upper[remaining[i]] - sizes[remaining[i]];
    }
    for (int i = 0; i < count; i++) {
      int part = remaining[i];
      long tightLower = Math.max(lower[part], upper[part] - room);
      upper[part] = Math.min(upper[part], lower[part] + slack);
      lower[part] = tightLower;
    }
  }

  /** If a remaining part has this size, gives it to {@code part} and removes that part. */
  private boolean peel(int part, long size) {
    int place = -1;
    int holder = -1;
    for (int i = 0; i < count; i++) {
      place = remaining[i] == part ? i : place;
      holder = sizes[remaining[i]] == size && holder != part ? remaining[i] : holder;
    }
    if (holder < 0) {
      return false;
    }
    swap(part, holder);
    remaining[place] = remaining[--count];
    return true;
  }

  /**
   * Looks for a transfer with the wide part, while swapping it with each part whose given bound
   * equals its size. Swaps keep the type, so a second pass in the other direction may start where
   * the first ended.
   */
  private boolean improveAlongChain(int wide, long[] touchingBound) {
    while (true) {
      Interruption.check();
      int touching = -1;
      for (int i = 0; i < count; i++) {
        int part = remaining[i];
        if (part != wide && (transfer(part, wide) || transfer(wide, part))) {
          return true;
        }
        if (part != wide && touchingBound[part] == sizes[wide] && sizes[part] != sizes[wide]) {
          touching = part;
        }
      }
      if (touching < 0) {
        return false;
      }
      swap(wide, touching);
    }
  }

  /** The paper's Lemma 2.4(b): spreads two sizes apart by one unit each, if the bounds allow. */
  private boolean transfer(int giver, int taker) {
    long larger = Math.max(sizes[giver], sizes[taker]) + 1;
    long smaller = Math.min(sizes[giver], sizes[taker]) - 1;
    if (larger > upper[taker] || smaller < lower[giver]) {
      return false;
    }
    sizes[taker] = larger;
    sizes[giver] = smaller;
    return true;
  }

  private void swap(int a, int b) {
    long size = sizes[a];
    sizes[a] = sizes[b];
    sizes[b] = size;
  }
}
