package org.schurbench.reports.internal.statistics;

import java.util.Locale;

/** The laws that a curve is fitted to, simplest first. */
public enum Model {
  /** c·x^k. */
  POLYNOMIAL,
  /** c·b^x. */
  EXPONENTIAL,
  /** c·x^k·b^x. */
  MIXED;

  boolean hasExponent() {
    return this != EXPONENTIAL;
  }

  boolean hasBase() {
    return this != POLYNOMIAL;
  }

  int parameters() {
    return this == MIXED ? 3 : 2;
  }

  /** What log c, k and log b are multiplied by, for those of them that the model has. */
  double[] terms(double size) {
    return switch (this) {
      case POLYNOMIAL -> new double[] {1, Math.log(size)};
      case EXPONENTIAL -> new double[] {1, size};
      case MIXED -> new double[] {1, Math.log(size), size};
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
