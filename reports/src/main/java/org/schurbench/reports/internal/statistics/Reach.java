package org.schurbench.reports.internal.statistics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The largest size that a fit predicts to stay within a cost.
 *
 * @param size infinite if the cost is not reached at any size worth extrapolating to
 * @param range the same for the two edges of the fit's 95% band
 */
public record Reach(double size, Interval range) {
  /** How many times the largest measured size a fit is followed to. */
  public static final int HORIZON = 1000;

  /** Follows the fit upwards; empty if it starts above the cost. */
  public static Optional<Reach> of(Fit fit, double smallest, double largest, double cost) {
    double limit = Math.log(cost);
    DoubleUnaryOperator middle = size -> fit.logCostAt(size).value() - limit;
    if (middle.applyAsDouble(smallest) > 0) {
      return Optional.empty();
    }
    DoubleUnaryOperator upper = size -> fit.logCostAt(size).interval().high() - limit;
    DoubleUnaryOperator lower = size -> fit.logCostAt(size).interval().low() - limit;
    double horizon = largest * HORIZON;
    return Optional.of(
        new Reach(
            lastBelow(middle, smallest, horizon),
            new Interval(
                lastBelow(upper, smallest, horizon), lastBelow(lower, smallest, horizon))));
  }

  /** Walks before it bisects, since a mixed model or the edge of a band can turn down again. */
  private static double lastBelow(DoubleUnaryOperator excess, double start, double horizon) {
    double below = start;
    double above = start;
    while (excess.applyAsDouble(above) <= 0) {
      if (above >= horizon) {
        return Double.POSITIVE_INFINITY;
      }
      below = above;
      above = Math.min(above * 1.5, horizon);
    }
    for (int step = 0; step < 30; step++) {
      double half = (below + above) / 2;
      if (excess.applyAsDouble(half) <= 0) {
        below = half;
      } else {
        above = half;
      }
    }
    return Math.floor(below);
  }
}
