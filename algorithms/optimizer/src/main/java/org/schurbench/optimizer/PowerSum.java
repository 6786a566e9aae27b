package org.schurbench.optimizer;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Σ |s|^Q. Sums are scored as shares of the largest feasible one, so the optimum scores between 1
 * and p whatever the exponent.
 */
class PowerSum implements Formula.Separable {
  /** Keeps the value's own exponent within a {@link BigDecimal}'s. */
  static final int MAX_EXPONENT = 1_000_000;

  /** Past this, exact powers are too long to compare in a search. */
  private static final int MAX_EXACT_EXPONENT = 64;

  private final double exponent;
  private final double unit;

  private PowerSum(double exponent, double unit) {
    this.exponent = exponent;
    this.unit = unit;
  }

  static PowerSum of(double exponent) {
    return of(exponent, 1);
  }

  private static PowerSum of(double exponent, double unit) {
    return exponent == Math.rint(exponent) && exponent <= MAX_EXACT_EXPONENT
        ? new Whole((int) exponent, unit)
        : new PowerSum(exponent, unit);
  }

  @Override
  public Formula scaledTo(double lowestSum, double highestSum) {
    double largest = Math.max(-lowestSum, highestSum);
    return of(exponent, largest > 0 ? largest : 1);
  }

  @Override
  public double term(double sum) {
    double share = Math.abs(sum) / unit;
    return exponent == 2 ? share * share : StrictMath.pow(share, exponent);
  }

  @Override
  public BigDecimal value(double score) {
    int whole = (int) exponent;
    return Decimals.rounded(
        new BigDecimal(unit)
            .pow(whole, MathContext.DECIMAL128)
            .multiply(new BigDecimal(score * StrictMath.pow(unit, exponent - whole))));
  }

  /** A whole exponent, as in the sum of squares. */
  static final class Whole extends PowerSum implements Formula.Exact {
    private final int power;

    private Whole(int power, double unit) {
      super(power, unit);
      this.power = power;
    }

    @Override
    public BigDecimal exactValue(BigDecimal... sums) {
      BigDecimal total = BigDecimal.ZERO;
      for (BigDecimal sum : sums) {
        total = total.add(sum.abs().pow(power));
      }
      return total;
    }
  }
}
