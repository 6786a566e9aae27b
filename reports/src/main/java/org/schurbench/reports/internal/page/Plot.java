package org.schurbench.reports.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.schurbench.reports.internal.page.Chart.Mark;
import org.schurbench.reports.internal.page.Chart.Style;
import org.schurbench.reports.internal.page.Chart.Trace;

/** Lays a chart out with JFreeChart. */
final class Plot {
  /** Sizes past the reach of exponential costs get a log axis, if they span a wide factor. */
  private static final double LARGE_SIZE = 100;

  private static final double WIDE_SPAN = 8;

  /** The vertical axis spans at least a factor of three, so that noise does not look like drama. */
  private static final double LEAST_HEIGHT = Math.log(3);

  private static final int LONGEST_LABEL = 60;
  private static final Color GRID = new Color(0xE4E4E4);

  private final Chart chart;
  private final Font font;
  private final DoubleSummaryStatistics sizes;
  private final boolean logSizes;
  private final Range values;

  Plot(Chart chart, String fontFamily) {
    this.chart = chart;
    font = new Font(fontFamily, Font.PLAIN, 12);
    sizes = marks(Style.values()).mapToDouble(Mark::size).summaryStatistics();
    logSizes =
        sizes.getMin() > 0
            && sizes.getMax() > LARGE_SIZE
            && sizes.getMax() / sizes.getMin() >= WIDE_SPAN;
    values = valueRange();
  }

  JFreeChart layOut() {
    NumberAxis valueAxis = new PowerAxis(chart.scale().label(), chart.scale().inSeconds());
    valueAxis.setRange(values);
    XYPlot plot = new XYPlot(null, style(sizeAxis()), style(valueAxis), null);
    for (int i = 0; i < chart.traces().size(); i++) {
      plot.setDataset(i, dataset(chart.traces().get(i)));
      plot.setRenderer(i, Looks.renderer(chart.traces().get(i)));
    }
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Looks.INK);
    plot.setInsets(new RectangleInsets(4, 2, 2, 14));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    JFreeChart result = new JFreeChart(chart.title(), font.deriveFont(Font.BOLD, 13), plot, true);
    result.setBackgroundPaint(Color.WHITE);
    result.setPadding(new RectangleInsets(4, 0, 4, 0));
    result.getTitle().setPaint(Looks.INK);
    result.getLegend().setItemFont(font);
    result.getLegend().setItemPaint(Looks.INK);
    result.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    return result;
  }

  private Stream<Mark> marks(Style... styles) {
    return chart.traces().stream()
        .filter(trace -> List.of(styles).contains(trace.style()))
        .flatMap(trace -> trace.marks().stream());
  }

  /** Holds every value, and error bars as far as they do not flatten the curves. */
  private Range valueRange() {
    DoubleSummaryStatistics logs =
        marks(Style.MEASURED, Style.SPREAD, Style.REFERENCE)
            .mapToDouble(Mark::log)
            .summaryStatistics();
    double reach = Math.max(LEAST_HEIGHT, (logs.getMax() - logs.getMin()) / 8);
    Range range = new Range(logs.getMin(), logs.getMax());
    for (Mark mark : marks(Style.MEASURED).filter(Mark::hasBar).toList()) {
      range = Range.expandToInclude(range, Math.max(mark.bar().low(), logs.getMin() - reach));
      range = Range.expandToInclude(range, Math.min(mark.bar().high(), logs.getMax() + reach));
    }
    double half = Math.max(range.getLength(), LEAST_HEIGHT) / 2;
    Range level = new Range(range.getCentralValue() - half, range.getCentralValue() + half);
    return Range.expand(level, 0.05, marks(Style.FAILED).findAny().isPresent() ? 0.12 : 0.05);
  }

  private NumberAxis sizeAxis() {
    String label = abbreviate(chart.sizeLabel());
    NumberAxis axis = logSizes ? new PowerAxis(label, false) : new NumberAxis(label);
    double low = position(sizes.getMin());
    double high = position(sizes.getMax());
    double margin = high > low ? (high - low) * 0.04 : Math.max(1, Math.abs(low) / 10);
    axis.setRange(low - margin, high + margin);
    if (marks(Style.values()).allMatch(mark -> mark.size() % 1 == 0)) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    }
    NumberFormat format = NumberFormat.getInstance(Locale.ROOT);
    format.setMaximumFractionDigits(9);
    axis.setNumberFormatOverride(format);
    axis.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
    return axis;
  }

  private NumberAxis style(NumberAxis axis) {
    axis.setLabelFont(font);
    axis.setLabelPaint(Looks.INK);
    axis.setTickLabelFont(font.deriveFont(11f));
    axis.setTickLabelPaint(Looks.INK);
    axis.setAxisLineVisible(false);
    return axis;
  }

  private double position(double size) {
    return logSizes ? Math.log(size) : size;
  }

  private YIntervalSeriesCollection dataset(Trace trace) {
    YIntervalSeries series = new YIntervalSeries(abbreviate(trace.label()));
    double top = values.getUpperBound() - values.getLength() * 0.035;
    for (Mark mark : trace.marks()) {
      double value = trace.style() == Style.FAILED ? top : mark.log();

      series.add(
          position(mark.size()),
          value,
          mark.hasBar() ? Math.max(mark.bar().low(), values.getLowerBound() - 1) : value,
          mark.hasBar() ? Math.min(mark.bar().high(), values.getUpperBound() + 1) : value);
    }
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(series);
    return dataset;
  }

  /** Keeps both ends, since JMH names differ in their last parameters. */
  private static String abbreviate(String label) {
    int half = LONGEST_LABEL / 2;
    return label.length() <= LONGEST_LABEL
        ? label
        : label.substring(0, half) + "…" + label.substring(label.length() - half);
  }
}
