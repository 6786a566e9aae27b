package org.schurbench.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.schurbench.algorithm2.internal.StepListener;
import org.schurbench.algorithm2.internal.StepTree;
import org.schurbench.contract.SolvedProblems.Solved;
import org.schurbench.core.Bounds;
import org.schurbench.core.ShapeType;
import org.schurbench.core.internal.Operations;
import org.schurbench.core.internal.Sizes;

/** Recognises the cases in which faults hide, so that a test can insist on having them. */
final class ProblemTraits {
  static final Map<String, Predicate<Bounds>> EDGE_CASES =
      Map.of(
          "one part", b -> b.parts() == 1,
          "a total of zero", b -> b.total() == 0,
          "an upper bound of zero", b -> parts(b).anyMatch(i -> b.upper(i) == 0),
          "a fixed part", b -> parts(b).anyMatch(i -> b.lower(i) == b.upper(i)),
          "tied upper bounds", b -> anyPair(b, (i, j) -> b.upper(i) == b.upper(j)),
          "touching intervals", b -> anyPair(b, (i, j) -> b.upper(i) == b.lower(j)),
          "one wide part", b -> b.parts() >= 5 && widePart(b) >= 0);

  private ProblemTraits() {}

  /** Whether U- and L-steps alone miss one of the oracle's types. */
  static boolean needsEStep(Solved problem) {
    Set<ShapeType> regular = new HashSet<>();
    StepTree.walk(
        problem.bounds(),
        false,
        new Operations(),
        new StepListener() {
          private Step last;

          @Override
          public void step(int depth, Step step, int part, long size) {
            last = step;
          }

          @Override
          public boolean output(long[] shape) {
            if (last != Step.E) {
              regular.add(ShapeType.of(shape));
            }
            return true;
          }
        });
    return !regular.containsAll(problem.types());
  }

  /**
   * Whether a split of the whole problem has its middle size in a gap but is majorized, by the
   * oracle. Only the chain check keeps such a split out.
   */
  static boolean hasRejectedSplit(Solved problem) {
    Bounds tight = problem.bounds().tighten();
    int wide = widePart(tight);
    List<Integer> free = new ArrayList<>();
    parts(tight).filter(i -> i != wide && tight.lower(i) < tight.upper(i)).forEach(free::add);
    free.sort(Comparator.<Integer>comparingLong(tight::upper));
    long[] sizes = tight.upper();
    for (int below = 1; wide >= 0 && below < free.size(); below++) {
      int last = free.get(below - 1);
      sizes[last] = tight.lower(last);
      sizes[wide] += tight.total() - Sizes.sum(sizes);
      boolean inGap =
          tight.upper(last) <= sizes[wide]
              && free.stream().skip(below).allMatch(i -> sizes[wide] <= tight.lower(i));
      if (inGap && !problem.types().contains(ShapeType.of(sizes))) {
        return true;
      }
    }
    return false;
  }

  private static int widePart(Bounds b) {
    return parts(b)
        .filter(
            w ->
                parts(b)
                    .allMatch(i -> i == w || (b.lower(w) < b.lower(i) && b.upper(i) < b.upper(w))))
        .findFirst()
        .orElse(-1);
  }

  private static IntStream parts(Bounds bounds) {
    return IntStream.range(0, bounds.parts());
  }

  private static boolean anyPair(Bounds bounds, BiPredicate<Integer, Integer> holds) {
    return parts(bounds).anyMatch(i -> parts(bounds).anyMatch(j -> i != j && holds.test(i, j)));
  }
}
