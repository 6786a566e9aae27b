package org.schurbench.reports.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schurbench.core.Complexity;
import org.schurbench.reports.internal.analysis.Comparison;
import org.schurbench.reports.internal.analysis.Slowdowns;
import org.schurbench.reports.internal.analysis.Speedup;
import org.schurbench.reports.internal.measured.Metric;
import org.schurbench.reports.internal.measured.Point;
import org.schurbench.reports.internal.measured.Series;
import org.schurbench.reports.internal.statistics.Drift;
import org.schurbench.reports.internal.statistics.Estimate;
import org.schurbench.reports.internal.statistics.Fit;
import org.schurbench.reports.internal.statistics.Interval;
import org.schurbench.reports.internal.statistics.Model;
import org.schurbench.reports.internal.statistics.Verdict;

/** Seeded simulations on curves of known law, at the sizes 9 to 20 with 5% log-normal noise. */
class CalibrationTest {
  private static final int TRIALS = 2000;
  private static final double NOISE = 0.05;

  private final Random random = new Random(1);

  private Series simulate(DoubleUnaryOperator logCost, int instances, int forks) {
    List<Point> points = new ArrayList<>();
    for (int size = 9; size <= 20; size++) {
      for (int instance = 0; instance < instances; instance++) {
        List<Estimate> times = new ArrayList<>();
        for (int fork = 0; fork < forks; fork++) {
          times.add(Estimate.lone(logCost.applyAsDouble(size) + NOISE * random.nextGaussian()));
        }
        points.add(new Point(size, "i" + instance, "ok", times, Double.NaN, Double.NaN));
      }
    }
    return new Series("s", "s", Set.of(), new Series.Group("", "", "p"), List.of(), "", points);
  }

  private Series simulate(String law, int forks) {
    return simulate(Complexity.parse(law)::logAt, 1, forks);
  }

  private Fit fit(String law, int forks, Model model) {
    return Fit.all(simulate(law, forks).curve(Metric.SECONDS)).stream()
        .filter(fit -> fit.model() == model)
        .findFirst()
        .orElseThrow();
  }

  private Drift drift(String law, int forks, String claim) {
    return Drift.of(simulate(law, forks).curve(Metric.SECONDS), Complexity.parse(claim), false)
        .orElseThrow();
  }

  /** Prints the rate too, for the table in the manual. */
  private static void assertRate(String what, double least, double most, BooleanSupplier trial) {
    double rate =
        IntStream.range(0, TRIALS).filter(i -> trial.getAsBoolean()).count() / (double) TRIALS;
    System.out.println(what + ": " + rate);
    assertTrue(least <= rate && rate <= most, what + ": " + rate);
  }

  private static boolean covers(Estimate estimate, double truth) {
    Interval interval = estimate.interval();
    return interval.low() <= truth && truth <= interval.high();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void intervalsOfFitsCoverTheTruth(int forks) {
    String with = " covered, forks " + forks;
    assertRate(
        "exponent" + with,
        0.9,
        0.99,
        () -> covers(fit("p^3", forks, Model.POLYNOMIAL).exponent().orElseThrow(), 3));
    assertRate(
        "base" + with,
        0.9,
        0.99,
        () -> covers(fit("2^p", forks, Model.EXPONENTIAL).logBase().orElseThrow(), Math.log(2)));
    assertRate(
        "mixed exponent" + with,
        0.9,
        0.99,
        () -> covers(fit("p^3*4^p", forks, Model.MIXED).exponent().orElseThrow(), 3));
    assertRate(
        "mixed base" + with,
        0.9,
        0.99,
        () -> covers(fit("p^3*4^p", forks, Model.MIXED).logBase().orElseThrow(), Math.log(4)));
    assertRate("drift" + with, 0.9, 0.99, () -> covers(drift("p*2^p", forks, "p*2^p").slope(), 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aTrueClaimIsHardlyEverExceeded(int forks) {
    assertRate(
        "true claim exceeded, forks " + forks,
        0,
        0.01,
        () -> drift("p*2^p", forks, "p*2^p").verdict() == Verdict.EXCEEDED);
  }

  @ParameterizedTest
  @CsvSource({"p^2*2^p, p*2^p", "p^3, p^2"})
  void aClaimTooSmallByOneFactorIsCaught(String law, String claim) {
    assertRate(
        "caught " + claim, 0.95, 1, () -> drift(law, 5, claim).verdict() == Verdict.EXCEEDED);
  }

  @ParameterizedTest
  @CsvSource({"p^3, POLYNOMIAL", "2^p, EXPONENTIAL", "p^3*4^p, MIXED"})
  void extrapolationFindsTheLaw(String law, Model model) {
    assertRate(
        "chose " + model,
        0.9,
        1,
        () ->
            Fit.best(Fit.all(simulate(law, 5).curve(Metric.SECONDS))).orElseThrow().model()
                == model);
  }

  @ParameterizedTest
  @CsvSource({"1, 5", "1, 2", "5, 1"})
  void aVariantSeldomDiffersFromItself(int instances, int forks) {
    assertRate(
        "differs from itself, instances " + instances + ", forks " + forks,
        0.01,
        0.07,
        () -> {
          Comparison twins =
              Comparison.of(simulate(x -> x, instances, forks), simulate(x -> x, instances, forks));
          return twins.atLargestSize().outcome() != Speedup.Outcome.UNCLEAR;
        });
  }

  private boolean failsGate(DoubleUnaryOperator logSlowdown, int forks, double tolerance) {
    Comparison comparison =
        Comparison.of(simulate(logSlowdown, 1, forks), simulate(x -> 0, 1, forks));
    return !Slowdowns.beyond(tolerance, List.of(comparison)).isEmpty();
  }

  @Test
  void theGateAllowsForTheNumberOfSizes() {
    // Twelve separate 95% intervals would raise a false alarm about one time in four.
    assertRate("false alarm", 0, 0.05, () -> failsGate(x -> 0, 5, 0));
  }

  @Test
  void theGateSeesABroadSlowdownWithTwoForks() {
    assertRate("broad slowdown seen", 0.95, 1, () -> failsGate(x -> Math.log(1.25), 2, 0.1));
  }

  @Test
  void theGateSeesASlowdownAtOneSize() {
    assertRate(
        "lone slowdown seen", 0.95, 1, () -> failsGate(x -> x == 14 ? Math.log(1.5) : 0, 5, 0.1));
  }
}
