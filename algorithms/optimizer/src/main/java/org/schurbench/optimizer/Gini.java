package org.schurbench.optimizer;

import java.math.BigDecimal;

/**
 * Σ |sᵢ − sⱼ| over the pairs of parts, in O(p): the gap below the k largest sums lies between k(p −
 * k) pairs.
 */
final class Gini implements Formula.Exact {
  @Override
  public double score(double[] sums) {
    double total = 0;
    for (int above = 1; above < sums.length; above++) {
      total += (sums[above - 1] - sums[above]) * above * (sums.length - above);
    }
    return total;
  }

  /** A gap between two sums can be n times smaller than they are, and so be off by a few n ulps. */
  @Override
  public double doubt(int valueCount) {
    return 1e-11 + 2e-15 * valueCount;
  }

  @Override
  public BigDecimal exactValue(BigDecimal... sums) {
    BigDecimal total = BigDecimal.ZERO;
    for (int above = 1; above < sums.length; above++) {
      BigDecimal pairs = BigDecimal.valueOf((long) above * (sums.length - above));
      total = total.add(sums[above - 1].subtract(sums[above]).multiply(pairs));
    }
    return total;
  }
}
