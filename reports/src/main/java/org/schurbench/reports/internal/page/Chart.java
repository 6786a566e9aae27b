package org.schurbench.reports.internal.page;

import java.util.List;
import org.schurbench.reports.internal.statistics.Estimate;
import org.schurbench.reports.internal.statistics.Interval;

/**
 * What a chart shows. Values are natural logarithms, so no claim overflows and a zero, whose
 * logarithm is not finite, is simply no mark.
 *
 * @param name the start of its file's name
 * @param wide whether it spans a page, and not one column
 */
record Chart(
    String name, String title, String sizeLabel, Scale scale, boolean wide, List<Trace> traces) {

  /** The vertical axis. */
  record Scale(String label, boolean inSeconds) {
    static final Scale TIME = new Scale("time", true);

    static Scale of(String label) {
      return new Scale(label, false);
    }
  }

  enum Style {
    /** Joined marks with error bars. */
    MEASURED,
    /** Faint dots, one for each instance. */
    SPREAD,
    /** A dashed line that is kept in view. */
    REFERENCE,
    /** A dashed line that may leave the chart. */
    CLAIM,
    /** Crosses along the top edge, for points with no result. */
    FAILED
  }

  /** A point with an error bar, whose ends are NaN where there is none. */
  record Mark(double size, double log, Interval bar) {
    static Mark of(double size, Estimate log) {
      return new Mark(size, log.value(), log.interval());
    }

    static Mark exact(double size, double log) {
      return of(size, Estimate.lone(log));
    }

    Mark shifted(double amount) {
      return new Mark(size, log + amount, new Interval(bar.low() + amount, bar.high() + amount));
    }

    boolean hasBar() {
      return bar.low() < bar.high();
    }
  }

  /**
   * Marks of one look.
   *
   * @param label for the legend; empty to stay out of it
   * @param look picks the colour and the marker, or the dashes
   */
  record Trace(String label, Style style, int look, List<Mark> marks) {
    Trace {
      marks = marks.stream().filter(mark -> Double.isFinite(mark.log())).toList();
    }
  }

  Chart {
    traces = traces.stream().filter(trace -> !trace.marks().isEmpty()).toList();
  }

  boolean hasMeasurements() {
    return traces.stream().anyMatch(trace -> trace.style() == Style.MEASURED);
  }
}
