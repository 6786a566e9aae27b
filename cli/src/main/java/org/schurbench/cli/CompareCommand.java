package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
