package org.schurbench.optimizer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.schurbench.optimizer.Problems.assertClose;
import static org.schurbench.optimizer.Problems.sizes;
import static org.schurbench.optimizer.Problems.solve;
import static org.schurbench.optimizer.Problems.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schurbench.core.Bounds;
import org.schurbench.core.Shape;
import org.schurbench.core.ShapeType;

/** Results at the edges of floating point, each derived by hand. */
class NumbersTest {
  /** The paper's first example: its nonmajorized types are 5,2,2 and 4,4,1. */
  private static final Bounds INTRODUCTION = Bounds.of(sizes(1, 2, 2), sizes(5, 4, 4), 9);

  private static Partition fixed(String objective, String numbers, long... sizes) {
    Values values = values(numbers);
    return solve(objective, Method.BOUNDED, values, Bounds.of(sizes, sizes, values.count()));
  }

  @Test
  void sumsAndSquaresPassTheRangeOfLong() {
    Values values = Values.of(Long.MIN_VALUE, -1, Long.MIN_VALUE);
    Partition found =
        solve("sum-squares", Method.BOUNDED, values, Bounds.of(sizes(1, 1), sizes(2, 2), 3));
    assertEquals(BigDecimal.valueOf(2).pow(128).add(BigDecimal.ONE), found.value());
  }

  @Test
  void neighbouringIntegersPastTwoToThe53AreOrdered() {
    Partition found = fixed("max", "9007199254740992 9007199254740993 9007199254740993 1", 2, 2);
    assertEquals("18014398509481986", found.value().toString());
    assertArrayEquals(new int[] {1, 2}, found.members(0));
  }

  @ParameterizedTest
  @EnumSource
  void aDifferenceThatNoDoubleShowsDecides(Method method) {
    // The three huge values share a part either way, and the fifth largest is 0.
    Values close = values("1e30 1e30 1e30 1 0 0 0 0 0");
    assertEquals(
        new BigDecimal("3e30").add(BigDecimal.ONE).pow(2),
        solve("sum-squares", method, close, INTRODUCTION).value());
    // Behind a fixed part that dwarfs them, 4,4,1 gives 16 + 16 + 0 and 5,2,2 gives 25 + 4 + 1.
    Values dwarfed = values("1e30 1e30 1e30 1e30 1e30 1e30 1 1 1 1 1 1 1 1 0");
    Bounds bounds = Bounds.of(sizes(6, 1, 2, 2), sizes(6, 5, 4, 4), 15);
    assertEquals(
        new BigDecimal("36e60").add(BigDecimal.valueOf(32)),
        solve("sum-squares", method, dwarfed, bounds).value());
  }

  @Test
  void aSmallPartKeepsItsSum() {
    Partition found = fixed("log-sum-exp", "1e-30 1e30 3e29 0.1 0.2", 2, 2, 1);
    assertEquals(new BigDecimal("0.3"), found.sum(1));
    assertEquals(new BigDecimal("1e-30"), found.sum(2));
    // Here the small part alone makes the value.
    assertEquals(new BigDecimal("-1e-30"), fixed("max", "-1e30 -1e-30 -1e29", 2, 1).value());
    assertClose(
        new BigDecimal("-0.3"), fixed("log-sum-exp", "-1e30 -0.1 -0.2 -1e29", 2, 2).value(), "");
  }

  @Test
  void doublesAreTakenAsTheyPrint() {
    Bounds onePart = Bounds.of(sizes(2), sizes(2), 2);
    assertEquals(
        new BigDecimal("0.3"), solve("max", Method.BOUNDED, Values.of(0.1, 0.2), onePart).value());
    assertEquals(BigDecimal.valueOf(2).pow(70), Values.of(0x1p70).get(0));
  }

  @ParameterizedTest
  @EnumSource
  void valuesOutsideTheRangeOfDoubleStillRank(Method method) {
    // 4,4,1 has the sums 4,4,0 and 5,2,2 has 5,2,1: the first wins at a power of 2, not of 100.5.
    for (String unit : new String[] {"1e200", "1e-200"}) {
      Values values = values((unit + " ").repeat(8) + "0");
      BigDecimal scale = new BigDecimal(unit);
      assertClose(
          scale.pow(2).multiply(BigDecimal.valueOf(32)),
          solve("sum-squares", method, values, INTRODUCTION).value(),
          unit);
      BigDecimal largest = scale.multiply(BigDecimal.valueOf(5));
      assertClose(
          largest.pow(100).multiply(largest.sqrt(MathContext.DECIMAL128)),
          solve("power:100.5", method, values, INTRODUCTION).value(),
          unit);
    }
  }

  @Test
  void logSumExpDoesNotOverflow() {
    assertClose(
        BigDecimal.valueOf(5000 + Math.log(2)),
        fixed("log-sum-exp", "5000 5000", 1, 1).value(),
        "");
  }

  @ParameterizedTest
  @EnumSource
  void knownReliability(Method method) {
    Partition found =
        solve("reliability", method, values(".99 .95 .9 .9 .85 .8 .75 .7 .6"), INTRODUCTION);
    assertEquals(0.997412481, found.value().doubleValue(), 5e-10);
    assertEquals(ShapeType.of(4, 4, 1), found.shape().type());
    assertEquals(new BigDecimal("0.99"), found.reliability(0).orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void reliabilityThatRoundsToOne(Method method) {
    // A line of k components fails with about k·1e-20: 4·4·1 is less than 5·2·2.
    Values values = values("0.99999999999999999999 ".repeat(9).strip());
    Partition found = solve("reliability", method, values, INTRODUCTION);
    assertEquals(Shape.of(1, 4, 4), found.shape());
    assertClose(new BigDecimal("16e-60"), found.failureProbability().orElseThrow(), "failure");
    assertClose(new BigDecimal("16e-60"), BigDecimal.ONE.subtract(found.value()), "value");
  }

  @Test
  void probabilitiesBelowTheSmallestDouble() {
    long[] ones = Collections.nCopies(400, 1L).stream().mapToLong(Long::longValue).toArray();
    Partition safe = fixed("reliability", "0.9 ".repeat(400).strip(), ones);
    assertClose(new BigDecimal("1e-400"), safe.failureProbability().orElseThrow(), "failure");
    assertEquals(BigDecimal.ONE, safe.value());

    // The shortest line decides: one component beats two.
    Partition hopeless =
        solve("reliability", Method.BOUNDED, values("1e-280 ".repeat(9).strip()), INTRODUCTION);
    assertClose(new BigDecimal("1e-280"), hopeless.value(), "one");
    assertClose(new BigDecimal("1e-400"), fixed("reliability", "1e-200 1e-200", 2).value(), "two");
  }

  @ParameterizedTest
  @EnumSource
  void aPerfectLineNeverFails(Method method) {
    Partition found = solve("reliability", method, values("1" + " 0.5".repeat(8)), INTRODUCTION);
    assertEquals(BigDecimal.ONE, found.value());
    assertEquals(BigDecimal.ZERO, found.failureProbability().orElseThrow());
  }
}
