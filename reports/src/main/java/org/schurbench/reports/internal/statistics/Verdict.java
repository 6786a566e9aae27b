package org.schurbench.reports.internal.statistics;

import java.util.Locale;

/** What the measurements say about a claimed upper bound. */
public enum Verdict {
  HOLDS,
  EXCEEDED,
  INCONCLUSIVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
