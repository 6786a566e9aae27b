package org.schurbench.bench.plan.internal;

/** One algorithm on one problem: a row of results.csv. */
public record Point(String algorithm, int threads, Problem problem) {
  @Override
  public String toString() {
    return algorithm
        + (threads == 1 ? "" : " with " + threads + " threads")
        + " on "
        + problem.name();
  }
}
