package org.schurbench.optimizer;

import java.util.Arrays;
import org.schurbench.core.Bounds;
import org.schurbench.peel.internal.PeelTree;

/**
 * Builds sizes that majorize every type below a node of the peeling tree, so that their score is an
 * upper bound. They need not be feasible themselves.
 *
 * <p>The k largest remaining sizes add up to no more than the k largest upper bounds, nor than
 * their total less the other parts' smallest lower bounds. Both limits are concave in k, so the
 * steps of their minimum descend.
 */
final class Envelope {
  private final long total;
  private final long[] lower;
  private final long[] upper;

  Envelope(Bounds bounds) {
    total = bounds.total();
    lower = new long[bounds.parts()];
    upper = new long[bounds.parts()];
  }

  /** The sizes taken so far, with the envelope of the remaining parts between them. */
  long[] at(PeelTree tree) {
    long[] sizes = tree.type().clone();
    int front = tree.front();
    int count = tree.remaining();
    tree.remainingBounds(lower, upper);
    Arrays.fill(sizes, front, front + count, 0);
    long byUppers = 0;
    long byLowers = total - Arrays.stream(sizes).sum() - Arrays.stream(lower, 0, count).sum();
    long placed = 0;
    for (int rank = 0; rank < count; rank++) {
      byUppers += upper[rank];
      byLowers += lower[rank];
      sizes[front + rank] = Math.min(byUppers, byLowers) - placed;
      placed += sizes[front + rank];
    }
    tree.operations().add(count);
    return sizes;
  }
}
