package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "optimize")
final class OptimizeCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
