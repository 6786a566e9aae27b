package org.schurbench.reports.internal.statistics;

import java.util.List;
import java.util.Optional;
import org.schurbench.core.Complexity;

/**
 * The slope of log(measured ÷ claimed) against log(size), over the larger half of the sizes. A cost
 * that is the claim times size^d has the drift d.
 *
 * @param from the smallest size used
 * @param to the largest
 */
public record Drift(Estimate slope, double from, double to) {
  /** A drift above this exceeds the claim. */
  public static final double THRESHOLD = 0.25;

  public static final int FEWEST_SIZES = 4;

  /**
   * Empty with too few sizes. Small sizes at which the claim is not a positive number, as log(n) at
   * 1, are left out; a claim that fails at the largest size says nothing about growth.
   *
   * @param exact whether the costs are counts, free of noise
   */
  public static Optional<Drift> of(List<Observation> curve, Complexity claim, boolean exact) {
    List<Observation> ratios = ratios(curve, claim);
    int count = ratios.size();
    if (count < FEWEST_SIZES || !isDefinedAtLargest(curve, claim)) {
      return Optional.empty();
    }
    List<Observation> larger = ratios.subList(Math.min(count / 2, count - FEWEST_SIZES), count);
    return Optional.of(
        new Drift(slope(larger, exact), larger.get(0).size(), ratios.get(count - 1).size()));
  }

  /** Measured ÷ claimed, in logarithms, wherever the claim is a positive number. */
  public static List<Observation> ratios(List<Observation> curve, Complexity claim) {
    return curve.stream()
        .filter(point -> Double.isFinite(claim.logAt(point.size())))
        .map(
            point ->
                new Observation(point.size(), point.logCost().shifted(-claim.logAt(point.size()))))
        .toList();
  }

  public static boolean isDefinedAtLargest(List<Observation> curve, Complexity claim) {
    return curve.isEmpty() || Double.isFinite(claim.logAt(curve.get(curve.size() - 1).size()));
  }

  /**
   * Counts built from binomials zigzag between odd and even sizes. That is no noise, and it tilts a
   * line through few sizes, so a zigzag that clearly shows gets a term of its own. Four noisy sizes
   * would mimic one too often.
   */
  private static Estimate slope(List<Observation> ratios, boolean exact) {
    long odd = ratios.stream().filter(point -> point.size() % 2 == 1).count();
    long even = ratios.stream().filter(point -> point.size() % 2 == 0).count();
    if (odd >= 2 && even >= 2 && (exact || ratios.size() > FEWEST_SIZES)) {
      Regression withParity =
          new Regression(ratios, size -> new double[] {1, Math.log(size), size % 2});
      Interval zigzag = withParity.coefficient(2).interval();
      if (zigzag.low() > 0 || zigzag.high() < 0) {
        return withParity.coefficient(1);
      }
    }
    return new Regression(ratios, Model.POLYNOMIAL::terms).coefficient(1);
  }

  public Verdict verdict() {
    Interval interval = slope.interval();
    if (interval.high() < THRESHOLD) {
      return Verdict.HOLDS;
    }
    return interval.low() > THRESHOLD ? Verdict.EXCEEDED : Verdict.INCONCLUSIVE;
  }
}
