package org.schurbench.exhaustive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.schurbench.core.Bounds;
import org.schurbench.core.ProblemTooLargeException;
import org.schurbench.core.ShapeEnumerator;
import org.schurbench.core.ShapeType;
import org.schurbench.core.TypeVisitor;
import org.schurbench.exhaustive.internal.FeasibleShapes;

/**
 * Applies the definition to every feasible shape, and uses none of the paper's theory.
 *
 * <p>Types come in descending lexicographic order. The cost grows with the number of feasible
 * shapes, so with the widths of the bounds as well as with p.
 */
public final class ExhaustiveEnumerator implements ShapeEnumerator {
  /** The most shapes times parts: about ten seconds of work. */
  private static final long MOST_SIZES = 300_000_000;

  @Override
  public String name() {
    return "exhaustive";
  }

  @Override
  public String description() {
    return "The oracle: tries every feasible shape. For small problems only";
  }

  @Override
  public String operation() {
    return "a shape made, or a pair of types compared";
  }

  @Override
  public long forEachType(Bounds bounds, TypeVisitor visitor) {
    requireFewShapes(bounds);
    long operations = 0;
    List<ShapeType> unbeaten = new ArrayList<>();
    for (FeasibleShapes shapes = new FeasibleShapes(bounds); shapes.next(); ) {
      ShapeType type = ShapeType.of(shapes.sizes());
      boolean beaten = false;
      operations++;
      for (int i = 0; i < unbeaten.size() && !beaten; i++) {
        beaten = unbeaten.get(i).majorizes(type);
        operations++;
      }
      if (!beaten) {
        operations += unbeaten.size();
        unbeaten.removeIf(type::majorizes);
        unbeaten.add(type);
      }
    }
    unbeaten.sort(Comparator.reverseOrder());
    for (ShapeType type : unbeaten) {
      if (!visitor.visit(type.sizes())) {
        break;
      }
    }
    return operations;
  }

  private static void requireFewShapes(Bounds bounds) {
    long limit = MOST_SIZES / Math.max(bounds.parts(), 6);
    long count = 0;
    for (FeasibleShapes shapes = new FeasibleShapes(bounds); shapes.next(); ) {
      if (++count > limit) {
        throw new ProblemTooLargeException(
            "this problem has more than "
                + limit
                + " feasible shapes, too many for exhaustive; use --algorithm peel");
      }
    }
  }
}
