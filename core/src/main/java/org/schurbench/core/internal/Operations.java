package org.schurbench.core.internal;

/** A tally of work done. Loops add their steps in bulk, so counting does not distort timings. */
public final class Operations {
  private long count;

  public void add(long steps) {
    count += steps;
  }

  public long count() {
    return count;
  }
}
