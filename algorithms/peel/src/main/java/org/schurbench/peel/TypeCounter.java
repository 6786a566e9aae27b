package org.schurbench.peel;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.Bounds;
import org.schurbench.core.LimitExceededException;
import org.schurbench.core.internal.Interruption;
import org.schurbench.peel.internal.PeelTree;

/**
 * Counts types by walking the peeling tree once for each distinct node.
 *
 * <p>The types below an uncapped node depend only on its remaining parts and slack. Capped nodes
 * have one child, so they need no table.
 */
final class TypeCounter {
  private record Node(BitSet parts, long slack) {
    @Override
    public int hashCode() {
      return parts.hashCode() * 0x9E3779B1 + Long.hashCode(slack * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node && slack == node.slack && parts.equals(node.parts);
    }
  }

  /** A node whose subtree is being counted. */
  private record Open(Node node, int depth, BigInteger countBefore) {}

  /** The map's entry and slot, the key, its bit set and the count, less their arrays' contents. */
  private static final int BYTES_FOR_AN_ENTRY = 184;

  private final PeelTree tree;
  private final Map<Node, BigInteger> known = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private long bytesLeft;
  private BigInteger count = BigInteger.ZERO;

  private TypeCounter(Bounds bounds, long bytes) {
    tree = new PeelTree(bounds);
    bytesLeft = bytes;
  }

  static BigInteger count(Bounds bounds, long bytes) {
    TypeCounter counter = new TypeCounter(bounds, bytes);
    boolean arrived = true;
    while (arrived) {
      Interruption.check();
      arrived = counter.descend() || counter.moveToNextBranch();
    }
    return counter.count;
  }

  /** Moves to the node's first child, or counts the node if it needs no child. */
  private boolean descend() {
    if (tree.isLeaf()) {
      count = tree.writeLeafType() ? count.add(BigInteger.ONE) : count;
      return false;
    }
    if (tree.isCapped()) {
      return countMiddleTypesAndDescend();
    }
    Node node = new Node(tree.remainingParts(), tree.slack());
    BigInteger below = known.get(node);
    if (below != null) {
      count = count.add(below);
      return false;
    }
    open.push(new Open(node, tree.depth(), count));
    return tree.takeLargest();
  }

  private boolean countMiddleTypesAndDescend() {
    if (tree.startMiddleTypes()) {
      while (tree.nextMiddleType()) {
        count = count.add(BigInteger.ONE);
      }
    }
    return tree.takeSmallest();
  }

  private boolean moveToNextBranch() {
    while (tree.depth() > 0) {
      if (!open.isEmpty() && open.element().depth() == tree.depth()) {
        remember(open.pop());
      }
      if (tree.backUp() && countMiddleTypesAndDescend()) {
        return true;
      }
    }
    return false;
  }

  private void remember(Open finished) {
    BigInteger below = count.subtract(finished.countBefore());
    bytesLeft -= BYTES_FOR_AN_ENTRY + (finished.node().parts().size() + below.bitLength()) / 8;
    if (bytesLeft < 0) {
      throw new LimitExceededException(
          "the counting table outgrew memory at "
              + known.size()
              + " entries; there are at least "
              + count
              + " types. Give Java more memory (JAVA_OPTS=-Xmx8g), or visit the types"
              + " with 'enumerate --quiet', which needs no table");
    }
    known.put(finished.node(), below);
  }
}
