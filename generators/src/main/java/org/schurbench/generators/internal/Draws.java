package org.schurbench.generators.internal;

/** SplitMix64. The JDK does not promise the same bounded draws in every release; this does. */
public final class Draws {
  private long state;

  public Draws(long seed) {
    state = seed;
  }

  /** A uniform draw from {@code low} to {@code high}, both included. */
  public long between(long low, long high) {
    long range = high - low + 1;
    long fairLimit = Long.MAX_VALUE - Long.MAX_VALUE % range;
    long draw = next() >>> 1;
    while (draw >= fairLimit) {
      draw = next() >>> 1;
    }
    return low + draw % range;
  }

  /** A uniform index into {@code count} things. */
  public int index(int count) {
    return (int) between(0, count - 1);
  }

  long[] many(int count, long low, long high) {
    long[] draws = new long[count];
    for (int i = 0; i < count; i++) {
      draws[i] = between(low, high);
    }
    return draws;
  }

  long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
