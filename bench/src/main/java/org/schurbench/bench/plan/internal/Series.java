package org.schurbench.bench.plan.internal;

import java.util.List;

/** One algorithm along one curve. */
public record Series(String algorithm, int threads, Curve curve) {
  public List<Point> points() {
    return curve.problems().stream().map(one -> new Point(algorithm, threads, one)).toList();
  }
}
