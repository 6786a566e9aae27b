package org.schurbench.optimizer;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.schurbench.optimizer.Problems.sizes;
import static org.schurbench.optimizer.Problems.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Bounds;
import org.schurbench.core.Shape;
import org.schurbench.optimizer.internal.NamedOptimizer;

class RefusalsTest {
  private static final Bounds THREE_IN_TWO = Bounds.of(sizes(0, 1), sizes(2, 3), 3);

  private static void assertRefused(String expected, Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bounded:max          | 0 -2 5       | position 3 has 5 and position 2 has -2
          bounded:neg-entropy  | 0 -2 -1      | position 2 has -2, but neg-entropy
          bounded:reliability  | .5 0 .5      | position 2 has 0, but reliability
          bounded:reliability  | .5 -.5 .5    | position 2 has -0.5, but reliability
          bounded:reliability  | .5 .5 1.00000000000000000001 | position 3
          bounded:reliability  | .5 .5 .5     | at least 1
          bounded:top:3        | 1 2 3        | top:3 needs at least 3 parts, but there are 2
          bounded:max          | 1 2          | the total 3, but there are 2 values
          bounded:max          | 1 1e290 2    | position 2 has 1E+290, past the limits
          bounded:max          | 1 2 1e-999999999 | position 3
          bounded:sum-square   | 1 2 3        | did you mean 'sum-squares'?
          bounded:gini:2       | 1 2 3        | unknown objective
          bounded:power        | 1 2 3        | as in power:1.5
          bounded:power:0.5    | 1 2 3        | not Schur convex
          bounded:power:NaN    | 1 2 3        | but got 'NaN'
          bounded:top:0        | 1 2 3        | whole number
          bounded:top:1.5      | 1 2 3        | whole number
          bunded:max           | 1 2 3        | did you mean 'bounded'?
          bounded              | 1 2 3        | as in bounded:gini
          dynamic:gini         | 1 2 3        | needs a separable objective
          dynamic:max          | 1 2 3        | needs a separable objective
          dynamic:top:2        | 1 2 3        | needs a separable objective
          """)
  void namesTheCause(String optimizer, String numbers, String expected) {
    assertRefused(
        expected, () -> NamedOptimizer.parse(optimizer).solve(values(numbers), THREE_IN_TWO));
  }

  @Test
  void numbersMustBeFinite() {
    assertRefused("position 2 has NaN", () -> Values.of(1, Double.NaN));
    assertRefused("position 1 has -Infinity", () -> Values.of(Double.NEGATIVE_INFINITY));
    Optimizer optimizer = Optimizer.of(Objective.separable("inverse", sum -> 1 / sum));
    assertRefused("'inverse' gave Infinity", () -> optimizer.solve(values("1 2 3"), THREE_IN_TWO));
  }

  @Test
  void allowedShapesMustFitTheValues() {
    Optimizer optimizer = Optimizer.of(Objective.named("max"));
    Values values = values("1 2 3");
    assertRefused("at least one allowed shape", () -> optimizer.solve(values, List.of()));
    assertRefused(
        "allowed shape 2 has the total 4",
        () -> optimizer.solve(values, List.of(Shape.of(1, 2), Shape.of(2, 2))));
    assertRefused(
        "allowed shape 2 has 3 parts",
        () -> optimizer.solve(values, List.of(Shape.of(1, 2), Shape.of(1, 1, 1))));
  }
}
