package org.schurbench.optimizer;

import java.math.BigDecimal;
import java.math.MathContext;

/** Puts results into the form in which users get them. */
final class Decimals {
  /** The digits of a double that a few roundings leave intact. */
  private static final MathContext TRUSTED = new MathContext(15);

  private Decimals() {}

  /** The same number with no zeros after its last decimal, and an integer with no exponent. */
  static BigDecimal exact(BigDecimal number) {
    BigDecimal stripped = number.scale() > 0 ? number.stripTrailingZeros() : number;
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  static BigDecimal rounded(double number) {
    return rounded(new BigDecimal(number));
  }

  /** Fifteen significant digits, never padded with zeros that would pass for more. */
  static BigDecimal rounded(BigDecimal number) {
    BigDecimal digits = number.round(TRUSTED).stripTrailingZeros();
    return digits.precision() - digits.scale() <= TRUSTED.getPrecision() ? exact(digits) : digits;
  }
}
