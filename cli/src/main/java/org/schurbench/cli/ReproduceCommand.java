package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "reproduce")
final class ReproduceCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
