package org.schurbench.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schurbench.bench.internal.Invocation;
import org.schurbench.bench.internal.Outcome;
import org.schurbench.bench.internal.Progress;
import org.schurbench.bench.internal.StoredRun;
import picocli.CommandLine.Option;

/** What the commands that run a sweep share. */
abstract class SweepCommand extends Subcommand {
  @Option(
      names = "--resume",
      order = 900,
      description = "Keep the finished points of the run in --out, and measure the rest.")
  boolean resume;

  /** The run to go on with, if there is one. */
  final @Nullable StoredRun resumed(Path folder) {
    return resume && StoredRun.isIn(folder) ? StoredRun.read(folder) : null;
  }

  final Invocation invocation() {
    return new Invocation(
        new Invocation.Tool(Version.number(), Version.commit()),
        Stream.concat(Stream.of("schurbench"), terminal().arguments().stream()).toList());
  }

  final Progress progress() {
    Terminal terminal = terminal();
    return new Progress(
        text -> terminal.err().append(text).flush(), terminal::warn, terminal.errIsTerminal());
  }

  final int exitCode(Outcome outcome, Path folder) {
    if (!outcome.hasFault()) {
      return SUCCESS;
    }
    terminal()
        .err()
        .println("error: an algorithm was wrong or crashed; see " + folder.resolve("notes.csv"));
    return FAILED;
  }
}
