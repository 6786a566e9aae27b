package org.schurbench.optimizer;

import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.Bounds;
import org.schurbench.core.ShapeEnumerator;

/** The paper's method: scores every nonmajorized type and keeps the best. Memory is O(p). */
final class Enumeration {
  private final Judge judge;
  private final Bounds bounds;
  private final Deadline deadline;
  private @Nullable Candidate best;
  private boolean stopped;

  Enumeration(Judge judge, Bounds bounds, Deadline deadline) {
    this.judge = judge;
    this.bounds = bounds;
    this.deadline = deadline;
  }

  Outcome run() {
    ShapeEnumerator peel =
        ServiceLoader.load(ShapeEnumerator.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(enumerator -> enumerator.name().equals("peel"))
            .findFirst()
            .orElseThrow();
    long operations = peel.forEachType(bounds, this::visit);
    Candidate found = Objects.requireNonNull(best);
    return stopped
        ? Outcome.unfinished(found, judge, bounds, operations)
        : Outcome.proved(found, operations);
  }

  private boolean visit(long[] sizes) {
    stopped = best != null && deadline.hasPassed();
    Candidate candidate = judge.score(sizes);
    if (best == null || judge.beats(candidate, best)) {
      best = candidate.copy();
    }
    return !stopped;
  }
}
