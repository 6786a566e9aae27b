package org.schurbench.reports.internal.measured;

import java.util.Locale;

/** What is measured at a point. */
public enum Metric {
  OPERATIONS,
  SECONDS,
  BYTES;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
