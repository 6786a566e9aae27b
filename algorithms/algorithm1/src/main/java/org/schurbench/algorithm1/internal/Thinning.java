package org.schurbench.algorithm1.internal;

/** Remark 1: which candidates step (a) may drop without comparing them with any other. */
public enum Thinning {
  NONE,

  /** Drops a middle size that is not strictly between the lower parts and the upper parts. */
  CORRECTED,

  /** The inequalities as printed, which drop nonmajorized shapes. Kept for the paper's check. */
  PRINTED;

  /**
   * Judges a candidate whose part u has bounds {@code lower} and {@code upper} and size {@code
   * middle}. If that size is at a bound, another choice of u makes the same shape.
   */
  boolean drops(long lower, long middle, long upper, long leastUpperInA, long greatestLowerInB) {
    if (middle == upper) {
      return middle > leastUpperInA;
    }
    if (middle == lower) {
      return middle < greatestLowerInB;
    }
    return this == PRINTED
        ? middle <= leastUpperInA || middle >= greatestLowerInB
        : middle >= leastUpperInA || middle <= greatestLowerInB;
  }
}
