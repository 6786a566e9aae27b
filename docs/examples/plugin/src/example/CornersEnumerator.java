package example;

import java.util.ArrayList;
import java.util.List;
import org.schurbench.core.Bounds;
import org.schurbench.core.Complexity;
import org.schurbench.core.ProblemTooLargeException;
import org.schurbench.core.ShapeEnumerator;
import org.schurbench.core.ShapeType;
import org.schurbench.core.TypeVisitor;

/**
 * Tries each shape that has all parts but one at a bound, and keeps the types that none beats.
 *
 * <p>No other shape can be nonmajorized: with two parts strictly inside their bounds, the smaller
 * can give a unit to the larger.
 */
public final class CornersEnumerator implements ShapeEnumerator {
  private static final int MOST_PARTS = 24;

  @Override
  public String name() {
    return "corners";
  }

  @Override
  public String description() {
    return "Puts all parts but one at a bound, then filters";
  }

  @Override
  public List<Complexity> claims() {
    return List.of(Complexity.parse("p*4^p"));
  }

  @Override
  public String operation() {
    return "a corner tried, or a pair of types compared";
  }

  @Override
  public long forEachType(Bounds bounds, TypeVisitor visitor) {
    if (bounds.parts() > MOST_PARTS) {
      throw new ProblemTooLargeException("corners takes at most " + MOST_PARTS + " parts");
    }
    long operations = 0;
    List<ShapeType> unbeaten = new ArrayList<>();
    for (int free = 0; free < bounds.parts(); free++) {
      for (int atUpper = 0; atUpper < 1 << (bounds.parts() - 1); atUpper++) {
        operations++;
        long[] sizes = corner(bounds, free, atUpper);
        if (bounds.lower(free) <= sizes[free] && sizes[free] <= bounds.upper(free)) {
          operations += offer(ShapeType.of(sizes), unbeaten);
        }
      }
    }
    for (ShapeType type : unbeaten) {
      if (!visitor.visit(type.sizes())) {
        break;
      }
    }
    return operations;
  }

  /**
   * The bits of {@code atUpper} choose a bound for each other part. The free part gets the rest.
   */
  private static long[] corner(Bounds bounds, int free, int atUpper) {
    long[] sizes = new long[bounds.parts()];
    sizes[free] = bounds.total();
    for (int part = 0, bits = atUpper; part < sizes.length; part++) {
      if (part != free) {
        sizes[part] = (bits & 1) == 1 ? bounds.upper(part) : bounds.lower(part);
        sizes[free] -= sizes[part];
        bits >>= 1;
      }
    }
    return sizes;
  }

  /** Adds the type unless another majorizes it, and returns the number of comparisons. */
  private static long offer(ShapeType type, List<ShapeType> unbeaten) {
    for (int index = 0; index < unbeaten.size(); index++) {
      if (unbeaten.get(index).majorizes(type)) {
        return index + 1;
      }
    }
    long comparisons = 2L * unbeaten.size();
    unbeaten.removeIf(type::majorizes);
    unbeaten.add(type);
    return comparisons;
  }
}
