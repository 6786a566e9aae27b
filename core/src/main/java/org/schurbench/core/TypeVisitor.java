package org.schurbench.core;

/** Receives types one at a time, without an object for each. */
@FunctionalInterface
public interface TypeVisitor {
  /**
   * Takes one type.
   *
   * @param sizes the sizes in descending order, in a buffer that the enumerator reuses: do not
   *     change it, and copy it to keep it
   * @return true to go on, false to end the walk
   */
  boolean visit(long[] sizes);
}
