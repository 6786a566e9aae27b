package org.schurbench.bench.internal;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import org.jspecify.annotations.Nullable;

/**
 * Notices other benchmarks on this machine, without stopping for them.
 *
 * <p>JMH locks the whole of one file. A sweep locks only the byte at its process id, so that every
 * sweep sees the others, whichever started first, and sees a plain JMH run too.
 */
final class MachineLock implements AutoCloseable {
  private final long ownByte = ProcessHandle.current().pid();
  private final @Nullable FileChannel channel = open();
  private @Nullable FileLock held;

  private static @Nullable FileChannel open() {
    File file = new File(System.getProperty("java.io.tmpdir"), "jmh.lock");
    try {
      if (!file.exists() && file.createNewFile()) {
        file.setWritable(true, false);
      }
      return FileChannel.open(file.toPath(), WRITE);
    } catch (IOException notOurs) {
      return null;
    }
  }

  /** Whether another benchmark runs now. False where the system cannot tell. */
  boolean isShared() {
    if (channel == null) {
      return false;
    }
    try {
      if (held == null) {
        held = channel.tryLock(ownByte, 1, false);
      }
      return held == null
          || isTaken(channel, 0, ownByte)
          || isTaken(channel, ownByte + 1, Integer.MAX_VALUE);
    } catch (OverlappingFileLockException sweepInThisJvm) {
      return true;
    } catch (IOException noLocksHere) {
      return false;
    }
  }

  private static boolean isTaken(FileChannel channel, long from, long size) throws IOException {
    try (FileLock probe = channel.tryLock(from, size, false)) {
      return probe == null;
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
