package org.schurbench.reports.internal.statistics;

/** The ends of a confidence interval. */
public record Interval(double low, double high) {
  /** The same interval on the original scale, when this one is of a logarithm. */
  public Interval exp() {
    return new Interval(Math.exp(low), Math.exp(high));
  }
}
