package org.schurbench.bench.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.results.BenchmarkResult;
import org.schurbench.bench.fork.internal.Checker.Checked;
import org.schurbench.bench.fork.internal.JmhFork;
import org.schurbench.bench.fork.internal.JobFailure;
import org.schurbench.bench.plan.internal.Point;
import org.schurbench.bench.plan.internal.Settings;
import org.schurbench.bench.subject.internal.Answer;
import org.schurbench.bench.subject.internal.Subject;

/** A point that has passed its check, while its forks take turns with those of its rivals. */
final class Trial {
  private final Point point;
  private final Subject subject;
  private final Answer answer;
  private final String note;
  private final List<BenchmarkResult> forks = new ArrayList<>();
  private Duration spent;

  Trial(Point point, Subject subject, Checked checked, String note) {
    this.point = point;
    this.subject = subject;
    this.answer = checked.answer();
    this.note = note;
    this.spent = checked.took();
  }

  Point point() {
    return point;
  }

  String note() {
    return note;
  }

  void runFork(SweepRequest request) throws JobFailure, InterruptedException {
    Settings settings = request.settings();
    JmhFork.Timed timed =
        new JmhFork(
                settings.jvm(), settings.warmup(), settings.iterations(), settings.iterationTime())
            .run(request.jobFor(point), settings.budget().minus(spent));
    spent = spent.plus(timed.overrun());
    forks.add(timed.result());
  }

  Measurement measurement() {
    return new Measurement(
        forks,
        answer.operations() > 0 ? answer.operations() : null,
        subject.countsTypes() ? answer.count() : null);
  }
}
