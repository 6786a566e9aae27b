package org.schurbench.optimizer;

/** ln Σ eˢ, joined in logarithms so that nothing overflows. */
final class LogSumExp implements Formula.Separable {
  @Override
  public double term(double sum) {
    return sum;
  }

  @Override
  public double join(double left, double right) {
    return Math.max(left, right) + StrictMath.log1p(StrictMath.exp(-Math.abs(left - right)));
  }
}
