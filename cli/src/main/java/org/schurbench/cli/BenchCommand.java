package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "bench")
final class BenchCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
