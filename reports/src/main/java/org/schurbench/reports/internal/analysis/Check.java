package org.schurbench.reports.internal.analysis;

import java.util.Optional;
import org.schurbench.core.Complexity;
import org.schurbench.reports.internal.measured.Metric;
import org.schurbench.reports.internal.measured.Series;
import org.schurbench.reports.internal.statistics.Drift;
import org.schurbench.reports.internal.statistics.Verdict;

/** One claim held against one metric of one series. */
public record Check(Series series, Complexity claim, Metric metric, Optional<Drift> drift) {
  static Check of(Series series, Complexity claim, Metric metric) {
    return new Check(
        series, claim, metric, Drift.of(series.curve(metric), claim, metric == Metric.OPERATIONS));
  }

  public Verdict verdict() {
    return drift.map(Drift::verdict).orElse(Verdict.INCONCLUSIVE);
  }
}
