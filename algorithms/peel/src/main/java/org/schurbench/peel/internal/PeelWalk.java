package org.schurbench.peel.internal;

import org.jspecify.annotations.Nullable;
import org.schurbench.core.TypeVisitor;
import org.schurbench.core.internal.Interruption;

/**
 * A depth-first walk over a subtree that can pause after any type. The tree holds the path, so the
 * walk needs no call stack.
 */
public final class PeelWalk {
  /** Takes over whole subtrees from a walk. */
  interface Shortcut {
    /** Whether to take over the subtree at the cursor. */
    boolean applies();

    /** Deals with that subtree and leaves the cursor there; false if the visitor ended the walk. */
    boolean takeOver(TypeVisitor visitor);
  }

  private enum Phase {
    ARRIVED,
    AFTER_LARGEST,
    IN_MIDDLE_TYPES,
    LEAVING
  }

  private static final int STEPS_BETWEEN_INTERRUPT_CHECKS = 256;

  private final PeelTree tree;
  private int rootDepth;
  private Phase phase = Phase.ARRIVED;

  /** A walk over the subtree at the cursor. */
  public PeelWalk(PeelTree tree) {
    this.tree = tree;
    rootDepth = tree.depth();
  }

  /** Starts again, on the subtree where the cursor is now. */
  PeelWalk restart() {
    rootDepth = tree.depth();
    phase = Phase.ARRIVED;
    return this;
  }

  /** Like {@link #resume(TypeVisitor)} but faster, and a walk that it ends cannot go on. */
  public boolean visitAll(TypeVisitor visitor) {
    return resume(visitor, new WordWalk(tree, TailCache.MOST_BYTES));
  }

  /** Visits all that is left. Returns false if the visitor paused the walk. */
  boolean resume(TypeVisitor visitor) {
    return resume(visitor, null);
  }

  boolean resume(TypeVisitor visitor, @Nullable Shortcut shortcut) {
    PeelTree tree = this.tree;
    long[] type = tree.type();
    for (int step = 0; ; step++) {
      if (step % STEPS_BETWEEN_INTERRUPT_CHECKS == 0) {
        Interruption.check();
      }
      if (phase == Phase.ARRIVED) {
        if (shortcut != null && shortcut.applies()) {
          phase = Phase.LEAVING;
          if (!shortcut.takeOver(visitor)) {
            return false;
          }
        } else if (tree.isLeaf()) {
          phase = Phase.LEAVING;
          if (tree.writeLeafType() && !visitor.visit(type)) {
            return false;
          }
        } else if (tree.takeLargest()) {
          continue;
        } else {
          phase = Phase.AFTER_LARGEST;
        }
      }
      while (phase == Phase.LEAVING) {
        if (tree.depth() == rootDepth) {
          return true;
        }
        if (tree.backUp()) {
          phase = Phase.AFTER_LARGEST;
        }
      }
      if (phase == Phase.IN_MIDDLE_TYPES || tree.startMiddleTypes()) {
        phase = Phase.IN_MIDDLE_TYPES;
        while (tree.nextMiddleType()) {
          if (!visitor.visit(type)) {
            return false;
          }
        }
      }
      phase = tree.takeSmallest() ? Phase.ARRIVED : Phase.LEAVING;
    }
  }

  /**
   * Gives away the end of this walk: all that follows the outermost unfinished group of types with
   * a largest size. Null if the walk has no such fork left.
   */
  @Nullable PeelWalk splitOffEnd() {
    while (true) {
      for (int step = rootDepth; step < tree.depth(); step++) {
        if (tree.tookLargestAt(step)) {
          PeelWalk end = new PeelWalk(tree.ancestor(step));
          end.phase = Phase.AFTER_LARGEST;
          rootDepth = step + 1;
          return end;
        }
      }
      if (phase == Phase.ARRIVED && !tree.isLeaf()) {
        phase = tree.takeLargest() ? Phase.ARRIVED : Phase.AFTER_LARGEST;
      } else if (phase == Phase.AFTER_LARGEST
          && !(tree.startMiddleTypes() && tree.nextMiddleType())) {
        phase = tree.takeSmallest() ? Phase.ARRIVED : Phase.LEAVING;
      } else {
        return null;
      }
    }
  }
}
