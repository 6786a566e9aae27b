package org.schurbench.reports.internal.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.schurbench.core.Complexity;
import org.schurbench.reports.internal.statistics.Estimate;
import org.schurbench.reports.internal.statistics.Observation;

/**
 * One algorithm's points on one family, along one variable.
 *
 * @param name as in the CSV files
 * @param label the name without the family or the Java package, for sentences and legends
 * @param aliases what a user may call it as a baseline; kindred series share many
 * @param operation what one counted operation is, or empty
 */
public record Series(
    String name,
    String label,
    Set<String> aliases,
    Group group,
    List<Complexity> claims,
    String operation,
    List<Point> points) {

  /**
   * Series that do the same work, and so share a chart and a default baseline.
   *
   * @param family empty for a JMH file
   * @param variable empty for a JMH benchmark that has no size
   */
  public record Group(String task, String family, String variable) {}

  public String variable() {
    return group.variable();
  }

  /** Tells apart the two curves of one name, against p and against n. */
  public String curveName() {
    return isSecondCurve() ? name + "/by-n" : name;
  }

  /** Such as "peel on nested". */
  public String title() {
    return label
        + (group.family().isEmpty() ? "" : " on " + group.family())
        + (isSecondCurve() ? " against n" : "");
  }

  private boolean isSecondCurve() {
    return !group.family().isEmpty() && variable().equals("n");
  }

  public SortedMap<Double, List<Point>> bySize() {
    return points.stream()
        .collect(Collectors.groupingBy(Point::size, TreeMap::new, Collectors.toList()));
  }

  /**
   * The sizes that can be fitted, ascending. A size counts only if all its instances finished,
   * since those that beat a time limit are the easy ones. Its samples are its instances, or the
   * forks of a sole instance.
   */
  public List<Observation> curve(Metric metric) {
    List<Observation> curve = new ArrayList<>();
    bySize()
        .forEach(
            (size, instances) -> {
              if (size > 0 && instances.stream().allMatch(point -> has(point, metric))) {
                curve.add(new Observation(size, logMean(instances, metric)));
              }
            });
    return curve;
  }

  /** The time at a size of the curve, with an error even if it rests on one fork. */
  public Optional<Estimate> logSecondsAt(double size) {
    List<Point> instances = points.stream().filter(point -> point.size() == size).toList();
    if (instances.isEmpty() || !instances.stream().allMatch(Point::isTimed)) {
      return Optional.empty();
    }
    return Optional.of(
        instances.size() == 1 ? instances.get(0).logSeconds() : logMean(instances, Metric.SECONDS));
  }

  private static boolean has(Point point, Metric metric) {
    return point.isFinished() && Double.isFinite(point.log(metric).value());
  }

  private static Estimate logMean(List<Point> instances, Metric metric) {
    return instances.size() == 1
        ? instances.get(0).log(metric)
        : Estimate.meanOf(instances.stream().mapToDouble(p -> p.log(metric).value()).toArray());
  }
}
