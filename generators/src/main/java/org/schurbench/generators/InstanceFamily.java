package org.schurbench.generators;

import java.math.BigInteger;
import java.util.Optional;
import org.schurbench.core.Bounds;

/**
 * A rule that makes a problem for any number of parts. Families, built in or plugged in, are found
 * by {@link java.util.ServiceLoader}.
 */
public interface InstanceFamily {
  /** The name that selects this family on the command line. */
  String name();

  /** One line on what the problems are like. */
  default String description() {
    return "";
  }

  /** Whether the seed matters. Sweeps measure several instances only of a random family. */
  default boolean isRandom() {
    return false;
  }

  /** The problem for a request. The same request must give the same problem on every JVM. */
  Bounds generate(InstanceRequest request);

  /**
   * The number of nonmajorized types, where a formula gives it. Sweeps check answers against it.
   */
  default Optional<BigInteger> knownTypeCount(InstanceRequest request) {
    return Optional.empty();
  }
}
