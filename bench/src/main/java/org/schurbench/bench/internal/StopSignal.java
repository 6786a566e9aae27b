package org.schurbench.bench.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Ends the forks when the command is told to stop, and keeps their deaths off the record. */
final class StopSignal implements AutoCloseable {
  private static final long SIGNAL_DELAY_MILLIS = 300;

  private final CountDownLatch received = new CountDownLatch(1);
  private final Thread hook;

  StopSignal(Runnable farewell) {
    hook =
        new Thread(
            () -> {
              received.countDown();
              ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
              farewell.run();
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Call this before blaming an algorithm for the death of its JVM. Ctrl-C reaches the fork too,
   * and may reach it first. If that was the cause, this waits for the JVM to halt.
   */
  void ruleOut() throws InterruptedException {
    if (received.await(SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, as it should.
    }
  }
}
