package org.schurbench.cli;

import picocli.CommandLine.Command;

@Command(name = "verify")
final class VerifyCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException();
  }
}
