package org.schurbench.core;

/** A valid problem that the chosen algorithm refuses, before any work, as beyond its reach. */
public final class ProblemTooLargeException extends BadInputException {
  private static final long serialVersionUID = 1;

  public ProblemTooLargeException(String message) {
    super(message);
  }
}
