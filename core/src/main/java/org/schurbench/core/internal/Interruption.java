package org.schurbench.core.internal;

import java.util.concurrent.CancellationException;

/** Lets long loops end when their thread is interrupted. */
public final class Interruption {
  private Interruption() {}

  /** Throws if the thread is interrupted, and leaves the flag set for the caller. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
