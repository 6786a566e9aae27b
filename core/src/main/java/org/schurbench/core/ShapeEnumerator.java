package org.schurbench.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * An algorithm that lists the nonmajorized types of a problem, each once.
 *
 * <p>Implementations, built in or plugged in, are found by {@link java.util.ServiceLoader}. They
 * keep no state between calls.
 */
public interface ShapeEnumerator {
  /** The name that selects this algorithm on the command line. */
  String name();

  /** One line on what the algorithm does. */
  default String description() {
    return "";
  }

  /** Upper bounds on the cost as a function of p, the main one first. Reports test each. */
  default List<Complexity> claims() {
    return List.of();
  }

  /** What {@link #forEachType} counts as one operation. */
  default String operation() {
    return "";
  }

  /** How the algorithm goes wrong, for a variant that is kept to show a fault. */
  default Optional<String> knownFault() {
    return Optional.empty();
  }

  /**
   * Shows each nonmajorized type to the visitor, until it returns false.
   *
   * @return the number of operations done, or 0 if the algorithm does not count them
   * @throws ProblemTooLargeException if the algorithm could not finish or hold this problem
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  long forEachType(Bounds bounds, TypeVisitor visitor);

  /**
   * The types as immutable values. No work is done before the terminal operation. This default then
   * gathers all types; an enumerator that can pause its walk yields them on demand instead.
   */
  default Stream<ShapeType> types(Bounds bounds) {
    return StreamSupport.stream(
        () -> {
          List<ShapeType> types = new ArrayList<>();
          forEachType(bounds, sizes -> types.add(ShapeType.of(sizes)));
          return types.spliterator();
        },
        Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED,
        false);
  }
}
