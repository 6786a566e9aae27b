package org.schurbench.reports.internal.page;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.schurbench.reports.internal.analysis.Figures;

/** A log axis whose data are already natural logarithms, labelled with round numbers or times. */
final class PowerAxis extends NumberAxis {
  private static final long serialVersionUID = 1;
  private static final double DECADE = Math.log(10);
  private static final int MOST_DECADE_TICKS = 8;

  private final boolean inSeconds;

  PowerAxis(String label, boolean inSeconds) {
    super(label);
    this.inSeconds = inSeconds;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    double decades = getRange().getLength() / DECADE;
    double step = Math.ceil(decades / MOST_DECADE_TICKS);
    double first = Math.floor(getLowerBound() / DECADE / step) * step;
    List<NumberTick> ticks = new ArrayList<>();
    for (int i = 0; i <= MOST_DECADE_TICKS + 1; i++) {
      double power = first + i * step;
      for (double digit : digits(decades)) {
        double position = power * DECADE + Math.log(digit);
        if (getRange().contains(position)) {
          ticks.add(new NumberTick(position, label(digit, power), anchor, anchor, 0));
        }
      }
    }
    return ticks;
  }

  private static double[] digits(double decades) {
    if (decades < 0.9) {
      return new double[] {1, 1.5, 2, 3, 5, 7};
    }
    return decades < 2.5 ? new double[] {1, 2, 5} : new double[] {1};
  }

  private String label(double digit, double power) {
    double value = digit * Math.pow(10, power);
    if (inSeconds) {
      return Figures.seconds(value);
    }
    if (getLowerBound() > -4 * DECADE && getUpperBound() < 5 * DECADE) {
      return Figures.rounded(value);
    }
    return (digit == 1 ? "" : Figures.rounded(digit) + "×") + Typesetting.powerOfTen((long) power);
  }
}
