package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "paper")
final class PaperCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
