package org.schurbench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schurbench.reports.internal.measured.Series;
import org.schurbench.reports.internal.statistics.Verdict;

/**
 * One algorithm's claim over all the families that it ran on.
 *
 * @param headline the first family that exceeds the claim, or else the first family
 */
public record Finding(Judgement headline, List<Judgement> others) {
  /** In the order of the series. */
  public static List<Finding> of(List<Analysis> analyses) {
    Map<List<String>, List<Judgement>> byClaim = new LinkedHashMap<>();
    for (Analysis analysis : analyses) {
      Series series = analysis.series();
      for (Judgement judgement : analysis.judgements()) {
        String subject = series.group().family().isEmpty() ? series.name() : series.label();
        byClaim
            .computeIfAbsent(
                List.of(subject, series.variable(), judgement.lead().claim().toString()),
                key -> new ArrayList<>())
            .add(judgement);
      }
    }
    return byClaim.values().stream().map(Finding::across).toList();
  }

  private static Finding across(List<Judgement> families) {
    Judgement headline =
        families.stream()
            .filter(judgement -> judgement.verdict() == Verdict.EXCEEDED)
            .findFirst()
            .orElse(families.get(0));
    return new Finding(headline, families.stream().filter(j -> !j.equals(headline)).toList());
  }

  /** The headline's evidence, then the other families' verdicts. */
  public String evidence() {
    StringBuilder text = new StringBuilder(headline.evidence());
    for (Verdict verdict : Verdict.values()) {
      List<String> families =
          others.stream()
              .filter(judgement -> judgement.verdict() == verdict)
              .map(judgement -> judgement.lead().series().group().family())
              .toList();
      if (!families.isEmpty()) {
        text.append(verdict == Verdict.HOLDS ? " It holds" : " It is " + verdict)
            .append(" on ")
            .append(String.join(", ", families))
            .append(verdict == headline.verdict() ? " too." : ".");
      }
    }
    return text.toString();
  }
}
