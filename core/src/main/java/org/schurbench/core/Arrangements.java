package org.schurbench.core;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.schurbench.core.internal.Interruption;
import org.schurbench.core.internal.PartOrder;

/**
 * Hands the sizes of a type to the parts in every feasible way.
 *
 * <p>Sizes are placed in ascending order. Equal sizes go to parts in the order of their upper
 * bounds, so no shape comes twice. A choice is kept only if a greedy pass can complete it, so the
 * search has no dead ends and the delay between shapes is polynomial.
 */
final class Arrangements extends Spliterators.AbstractSpliterator<Shape> {
  private final Bounds bounds;
  private final long[] ascending;
  private final int[] byUpper;

  /** Positions in {@code byUpper}, ordered by lower bound. */
  private final int[] byLower;

  /** For each size, the position in {@code byUpper} of the part that has it. */
  private final int[] holder;

  private final boolean[] taken;
  private boolean started;
  private boolean finished;

  private Arrangements(Bounds bounds, ShapeType type) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    int parts = bounds.parts();
    this.bounds = bounds;
    finished = type.parts() != parts || type.total() != bounds.total();
    ascending = new long[parts];
    for (int i = 0; i < parts && !finished; i++) {
      ascending[i] = type.size(parts - 1 - i);
    }
    byUpper = PartOrder.ascending(bounds.upper(), bounds.lower());
    long[] lowerByPosition = new long[parts];
    for (int position = 0; position < parts; position++) {
      lowerByPosition[position] = bounds.lower(byUpper[position]);
    }
    byLower = PartOrder.ascending(lowerByPosition, lowerByPosition);
    holder = new int[parts];
    taken = new boolean[parts];
  }

  static Optional<Shape> first(Bounds bounds, ShapeType type) {
    return all(bounds, type).findFirst();
  }

  static Stream<Shape> all(Bounds bounds, ShapeType type) {
    return StreamSupport.stream(new Arrangements(bounds, type), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Shape> action) {
    Interruption.check();
    finished = finished || !(started ? advance() : complete(0));
    started = true;
    if (finished) {
      return false;
    }
    long[] sizes = new long[ascending.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[byUpper[holder[i]]] = ascending[i];
    }
    action.accept(Shape.of(sizes));
    return true;
  }

  /**
   * Moves the last movable size to the next part that admits it. If that leaves no completion, no
   * later part does either: skipping more parts only leaves smaller upper bounds for larger sizes.
   */
  private boolean advance() {
    for (int i = ascending.length - 1; i >= 0; i--) {
      taken[holder[i]] = false;
      int next = holder[i] + 1;
      while (next < taken.length && (taken[next] || lowerAt(next) > ascending[i])) {
        next++;
      }
      if (next < taken.length) {
        holder[i] = next;
        taken[next] = true;
        if (complete(i + 1)) {
          return true;
        }
        taken[next] = false;
      }
    }
    return false;
  }

  /** Gives each size from {@code from} on to the admissible part with the smallest upper bound. */
  private boolean complete(int from) {
    PriorityQueue<Integer> admissible = new PriorityQueue<>(Comparator.naturalOrder());
    int opened = 0;
    // Parts that an equal size has passed over must wait for a larger one.
    PriorityQueue<Integer> waiting = new PriorityQueue<>(Comparator.naturalOrder());
    for (int i = from; i < ascending.length; i++) {
      boolean repeats = i > 0 && ascending[i] == ascending[i - 1];
      while (!repeats && !waiting.isEmpty()) {
        admissible.add(waiting.remove());
      }
      for (; opened < byLower.length && lowerAt(byLower[opened]) <= ascending[i]; opened++) {
        int position = byLower[opened];
        if (!taken[position]) {
          (repeats && position < holder[i - 1] ? waiting : admissible).add(position);
        }
      }
      Integer position = admissible.poll();
      if (position == null || bounds.upper(byUpper[position]) < ascending[i]) {
        return false;
      }
      holder[i] = position;
    }
    for (int i = from; i < ascending.length; i++) {
      taken[holder[i]] = true;
    }
    return true;
  }

  private long lowerAt(int position) {
    return bounds.lower(byUpper[position]);
  }
}
