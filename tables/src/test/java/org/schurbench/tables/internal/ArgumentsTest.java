package org.schurbench.tables.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.schurbench.tables.internal.Reading.assertRefused;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schurbench.core.internal.Shard;

class ArgumentsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1,2,300", " 1, 2 ,300 ", "1 2 300", "(1, 2.0, 3e2)", "[1,2,300]"})
  void readsNumberLists(String text) {
    assertArrayEquals(new long[] {1, 2, 300}, Arguments.numbers("--lower", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,,2",
        "1,",
        "1.5",
        "a",
        "inf",
        "1,2 3",
        "1,2 300",
        "1.000.000",
        "9223372036854775807",
        "1e99"
      })
  void refusesOtherLists(String text) {
    assertRefused(() -> Arguments.numbers("--lower", text), "--lower: '");
  }

  @Test
  void onlyUpperBoundsMayBeInfinite() {
    assertArrayEquals(
        new long[] {5, Instance.UNBOUNDED}, Arguments.upperBounds("--upper", "5, Inf"));
    assertRefused(() -> Arguments.upperBounds("--upper", "-inf"), "'-inf'");
  }

  @Test
  void readsNames() {
    assertEquals(
        List.of("peel", "algorithm2"), Arguments.names("--algorithm", "peel, algorithm2,peel"));
  }

  @Test
  void readsRanges() {
    assertArrayEquals(new int[] {4, 5, 6}, Arguments.range("--p", "4..6"));
    assertArrayEquals(new int[] {4, 7, 10}, Arguments.range("--p", "4..11:3"));
    assertArrayEquals(new int[] {2, 3, 4, 9}, Arguments.range("--p", "9, 2..4, 3"));
    assertArrayEquals(
        new int[] {Integer.MAX_VALUE}, Arguments.range("--p", "2147483647..2147483647"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "6..4",
        "0..4",
        "4..",
        "..4",
        "4-6",
        "4...6",
        "4..6:0",
        "4:2",
        "1..2000000000",
        "3000000000"
      })
  void refusesOtherRanges(String text) {
    assertRefused(() -> Arguments.range("--p", text), "--p: '");
  }

  @ParameterizedTest
  @CsvSource({"500ms,PT0.5S", "30s,PT30S", "30,PT30S", "2m,PT2M", "2 min,PT2M", "1.5H,PT1H30M"})
  void readsDurations(String text, Duration expected) {
    assertEquals(expected, Arguments.duration("--budget", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "0s", "-1s", "1,5s", "soon", "1e30h", "NaN"})
  void refusesOtherDurations(String text) {
    assertRefused(() -> Arguments.duration("--budget", text), "--budget: '");
  }

  @Test
  void readsShards() {
    assertEquals(new Shard(3, 4), Arguments.shard("--shard", "3/4"));
    assertRefused(() -> Arguments.shard("--shard", "4/4"), "0 to N-1");
    assertRefused(() -> Arguments.shard("--shard", "3"), "0/4");
  }

  @Test
  void aPercentageNeedsItsSign() {
    assertEquals(0.025, Arguments.percentage("--fail-slower", "2.5 %"));
    assertRefused(() -> Arguments.percentage("--fail-slower", "0.1"), "10%");
    assertRefused(() -> Arguments.percentage("--fail-slower", "-5%"), "10%");
  }
}
