package org.schurbench.core.internal;

import org.schurbench.core.BadInputException;

/** One of {@code count} disjoint pieces of some work. Shards count from 0. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(0, 1);

  public Shard {
    if (count < 1 || index < 0 || index >= count) {
      throw new BadInputException(
          "there is no shard " + index + "/" + count + ": in I/N, I runs from 0 to N-1");
    }
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
