package org.schurbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static long[] sizes(long... sizes) {
    return sizes;
  }

  private static long[] repeat(int parts, long size) {
    long[] sizes = new long[parts];
    Arrays.fill(sizes, size);
    return sizes;
  }

  private static String refusal(long[] lower, long[] upper, long total) {
    return assertThrows(BadInputException.class, () -> Bounds.of(lower, upper, total)).getMessage();
  }

  @Test
  void refusesWithTheReason() {
    assertEquals(
        "the lower bounds add up to 12, more than the total 9",
        refusal(sizes(6, 6), sizes(7, 7), 9));
    assertEquals(
        "the upper bounds add up to 4, less than the total 9",
        refusal(sizes(1, 1), sizes(2, 2), 9));
    assertEquals(
        "part 2 has the lower bound 5, above its upper bound 4",
        refusal(sizes(1, 5), sizes(9, 4), 9));
    assertEquals(
        "the lower bound of part 1 is -1, but it cannot be negative",
        refusal(sizes(-1), sizes(2), 1));
    assertEquals("there are 2 lower bounds but 1 upper bounds", refusal(sizes(1, 1), sizes(2), 2));
    assertEquals("there must be at least one part", refusal(sizes(), sizes(), 0));
  }

  @Test
  void refusesWhatCouldOverflow() {
    assertTrue(refusal(sizes(0, 0), repeat(2, Long.MAX_VALUE), 1).contains("limit of 10^14"));
    assertTrue(refusal(sizes(0), sizes(1), Bounds.MAX_SIZE + 1).contains("limit of 10^14"));
    assertTrue(refusal(repeat(10_001, 0), repeat(10_001, 1), 1).contains("limit of 10000"));
    Bounds largest = Bounds.of(repeat(10_000, 0), repeat(10_000, Bounds.MAX_SIZE), Bounds.MAX_SIZE);
    assertEquals(999_900_000_000_000_000L, largest.room());
    assertEquals(largest, largest.tighten());
  }

  @Test
  void tightensToReachableSizes() {
    assertEquals(
        Bounds.of(sizes(5, 1), sizes(8, 4), 9), Bounds.of(sizes(0, 1), sizes(20, 4), 9).tighten());
  }

  @Test
  void keepsItsOwnCopies() {
    long[] lower = sizes(1, 2);
    Bounds bounds = Bounds.of(lower, sizes(3, 3), 4);
    lower[0] = 3;
    bounds.lower()[0] = 3;
    assertEquals(1, bounds.lower(0));
  }

  @Test
  void findsTheShapesOfAType() {
    Bounds intro = Bounds.of(sizes(1, 2, 2), sizes(5, 4, 4), 9);
    assertEquals(Optional.of(Shape.of(1, 4, 4)), intro.shapeOf(ShapeType.of(4, 4, 1)));
    assertEquals(Optional.empty(), intro.shapeOf(ShapeType.of(5, 3, 1)));
    assertEquals(Optional.empty(), intro.shapeOf(ShapeType.of(5, 4)));
    assertFalse(intro.contains(Shape.of(4, 4, 1)));
    assertEquals(6, intro.shapesOf(ShapeType.of(4, 3, 2)).count());
  }

  @Test
  void majorizationComparesPrefixSumsOfEqualTotals() {
    assertTrue(ShapeType.of(2, 5, 5, 1).strictlyMajorizes(ShapeType.of(5, 4, 3, 1)));
    assertFalse(ShapeType.of(5, 2, 2).majorizes(ShapeType.of(4, 4, 1)));
    assertFalse(ShapeType.of(4, 4, 1).majorizes(ShapeType.of(5, 2, 2)));
    assertFalse(ShapeType.of(5, 5).majorizes(ShapeType.of(4, 4)));
    assertFalse(ShapeType.of(1, 2).strictlyMajorizes(ShapeType.of(2, 1)));
  }
}
