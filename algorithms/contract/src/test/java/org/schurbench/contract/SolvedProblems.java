package org.schurbench.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.schurbench.core.Bounds;
import org.schurbench.core.ShapeType;
import org.schurbench.generators.internal.TrickyProblems;

/** Problems with the oracle's answers, worked out once for all tests. */
final class SolvedProblems {
  record Solved(Bounds bounds, Set<ShapeType> types) {
    static Solved byOracle(Bounds bounds) {
      return new Solved(bounds, Enumerators.types(Enumerators.ORACLE, bounds));
    }
  }

  static final List<Solved> RANDOM =
      Stream.generate(new TrickyProblems(2006)).limit(30_000).map(Solved::byOracle).toList();

  /** Every problem with at most four parts and bounds from 0 to 5, up to the order of the parts. */
  static final List<Solved> ALL_SMALL = new ArrayList<>();

  static {
    extend(new long[0], new long[0]);
  }

  private SolvedProblems() {}

  private static void extend(long[] lower, long[] upper) {
    int parts = lower.length;
    for (long n = Arrays.stream(lower).sum(); parts > 0 && n <= Arrays.stream(upper).sum(); n++) {
      ALL_SMALL.add(Solved.byOracle(Bounds.of(lower, upper, n)));
    }
    for (int code = parts == 0 ? 0 : (int) (6 * lower[parts - 1] + upper[parts - 1]);
        parts < 4 && code < 36;
        code++) {
      if (code / 6 <= code % 6) {
        long[] moreLower = Arrays.copyOf(lower, parts + 1);
        long[] moreUpper = Arrays.copyOf(upper, parts + 1);
        moreLower[parts] = code / 6;
        moreUpper[parts] = code % 6;
        extend(moreLower, moreUpper);
      }
    }
  }
}
