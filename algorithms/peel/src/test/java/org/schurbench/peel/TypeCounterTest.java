package org.schurbench.peel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.schurbench.core.Bounds;
import org.schurbench.core.LimitExceededException;

class TypeCounterTest {
  private static final Bounds EXAMPLE_3_2 =
      Bounds.of(new long[] {1, 2, 3, 4, 5}, new long[] {20, 19, 18, 17, 16}, 51);

  @Test
  void stopsWithAdviceWhenItsTableOutgrowsMemory() {
    assertEquals(BigInteger.valueOf(6), TypeCounter.count(EXAMPLE_3_2, 10_000));
    Exception limit =
        assertThrows(LimitExceededException.class, () -> TypeCounter.count(EXAMPLE_3_2, 300));
    assertTrue(limit.getMessage().contains("enumerate --quiet"));
  }
}
