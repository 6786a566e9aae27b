package org.schurbench.tables.internal;

/** What a cell holds. */
public enum CellKind {
  /** A finite number. */
  NUMBER,
  /** Nothing, or a word for nothing such as {@code NA}. */
  MISSING,
  NAN,
  INFINITE,
  TEXT
}
