package org.schurbench.optimizer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Scores and compares the candidates of one problem.
 *
 * <p>Doubles decide whatever they can. A close call is settled without rounding if the values are
 * integers and the formula is exact, and is a tie otherwise.
 */
final class Judge {
  /** Half of the promised 1e-12; rounding may take the rest. */
  private static final double TIE = 5e-13;

  /** Above any score's relative error. Cancellation can raise Gini's to n ulps, or 2e-9. */
  private static final double DOUBT = 1e-7;

  private final Lineup lineup;
  private final Formula formula;
  private final Formula.@Nullable Exact tieBreak;
  private final double[] sums;
  private long operations;

  Judge(Objective objective, Values values, Reach reach) {
    Formula plain = objective.formula();
    plain.check(values, reach);
    lineup = new Lineup(values, plain::weight);
    double heaviest = lineup.sum(0, reach.largest());
    double lightest = lineup.sum(values.count() - reach.smallest(), reach.smallest());
    formula = plain.scaledTo(Math.min(heaviest, lightest), Math.max(heaviest, lightest));
    tieBreak = values.areIntegers() && formula instanceof Formula.Exact exact ? exact : null;
    sums = new double[reach.parts()];
  }

  Lineup lineup() {
    return lineup;
  }

  Formula formula() {
    return formula;
  }

  /** The formula that settles close calls, if they can be settled. */
  Formula.@Nullable Exact tieBreak() {
    return tieBreak;
  }

  /** Scores sizes that are in descending order, and shares their array. */
  Candidate score(long[] sizes) {
    long start = 0;
    for (int rank = 0; rank < sizes.length; start += sizes[rank++]) {
      sums[lineup.placeOfSum(rank, sizes.length)] = lineup.sum(start, sizes[rank]);
    }
    operations += sizes.length;
    return new Candidate(sizes, formula.score(sums));
  }

  /** Whether the challenger is better, and not merely tied. */
  boolean beats(Candidate challenger, Candidate holder) {
    if (isClearlyAbove(challenger.score(), holder.score())) {
      return true;
    }
    return tieBreak != null
        && !isClearlyAbove(holder.score(), challenger.score())
        && challenger.exactValue(tieBreak, lineup).compareTo(holder.exactValue(tieBreak, lineup))
            > 0;
  }

  boolean isClearlyAbove(double score, double other) {
    return score > withMargin(other);
  }

  BigDecimal value(Candidate candidate) {
    return formula instanceof Formula.Exact exact
        ? Decimals.exact(candidate.exactValue(exact, lineup))
        : formula.value(candidate.score());
  }

  /** A value that no candidate with this score exceeds, whatever was lost in rounding. */
  BigDecimal valueAbove(double score) {
    BigDecimal value = formula.value(score + DOUBT * Math.abs(score));
    return tieBreak == null ? value : value.setScale(0, RoundingMode.FLOOR);
  }

  /** How many values were lined up and part sums scored. */
  long operations() {
    return lineup.operations() + operations;
  }

  private double withMargin(double score) {
    return score + (tieBreak == null ? TIE : DOUBT) * Math.abs(score);
  }
}
