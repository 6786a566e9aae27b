package org.schurbench.optimizer;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Sizes in descending order with their score, when they take consecutive runs of the {@link
 * Lineup}.
 */
final class Candidate {
  private final long[] sizes;
  private final double score;
  private @Nullable BigDecimal exactValue;

  /** Shares the array: see {@link #copy}. */
  Candidate(long[] sizes, double score) {
    this.sizes = sizes;
    this.score = score;
  }

  long[] sizes() {
    return sizes;
  }

  double score() {
    return score;
  }

  /** A candidate that outlives the buffer that this one was made from. */
  Candidate copy() {
    return new Candidate(sizes.clone(), score);
  }

  /** The value without rounding, computed on first use. */
  BigDecimal exactValue(Formula.Exact formula, Lineup lineup) {
    if (exactValue == null) {
      BigDecimal[] sums = new BigDecimal[sizes.length];
      long start = 0;
      for (int rank = 0; rank < sizes.length; start += sizes[rank++]) {
        sums[lineup.placeOfSum(rank, sizes.length)] = lineup.exactSum(start, sizes[rank]);
      }
      exactValue = formula.exactValue(sums);
    }
    return exactValue;
  }
}
