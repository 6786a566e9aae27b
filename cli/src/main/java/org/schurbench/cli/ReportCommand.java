package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "report")
final class ReportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
