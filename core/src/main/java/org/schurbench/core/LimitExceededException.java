package org.schurbench.core;

/** A limit on memory or time ended work that had already started. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceededException(String message) {
    super(message);
  }
}
