package org.schurbench.optimizer;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.schurbench.core.internal.Interruption;

/** Tells a search when to stop. Once it has said so, it keeps saying so. */
final class Deadline {
  /** Reading the clock costs as much as scoring a small type. */
  private static final int CALLS_PER_READING = 16;

  private final long start = System.nanoTime();
  private final long nanos;
  private int calls;
  private boolean passed;

  Deadline(Duration limit) {
    nanos = TimeUnit.NANOSECONDS.convert(limit);
  }

  /** Also throws if the thread is interrupted. */
  boolean hasPassed() {
    if (calls++ % CALLS_PER_READING == 0) {
      Interruption.check();
      passed = System.nanoTime() - start >= nanos;
    }
    return passed;
  }
}
