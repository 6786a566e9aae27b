package org.schurbench.algorithm2.internal;

/** Follows Algorithm 2 through its tree, depth first. */
@FunctionalInterface
public interface StepListener {
  /** The three options of step (b). */
  enum Step {
    U,
    L,
    E
  }

  /** A step in iteration {@code depth}, counted from 1, gave a size to a part, counted from 0. */
  default void step(int depth, Step step, int part, long size) {}

  /**
   * The last step completed a shape, whose type may have come before.
   *
   * @param shape the sizes in the parts' order, in a buffer that is reused
   * @return false to end the walk
   */
  boolean output(long[] shape);
}
