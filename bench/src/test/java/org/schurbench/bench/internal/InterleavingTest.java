package org.schurbench.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InterleavingTest {
  private static final List<String> VARIANTS = List.of("a", "b", "c");

  @Test
  void aSteadyDriftCancelsOverTwoForks() {
    List<String> forks = new ArrayList<>(Interleaving.order(VARIANTS, 1, 0));
    forks.addAll(Interleaving.order(VARIANTS, 1, 1));

    assertEquals(Map.of("a", 5, "b", 5, "c", 5), sumOfPositions(forks, 6));
  }

  @Test
  void withOneForkEachVariantTakesEachPlaceInTurn() {
    List<String> forks = new ArrayList<>();
    for (int problem = 0; problem < 3; problem++) {
      forks.addAll(Interleaving.order(VARIANTS, problem, 0));
    }

    assertEquals(Map.of("a", 3, "b", 3, "c", 3), sumOfPositions(forks, 3));
  }

  private static Map<String, Integer> sumOfPositions(List<String> forks, int period) {
    Map<String, Integer> sums = new HashMap<>();
    for (int i = 0; i < forks.size(); i++) {
      sums.merge(forks.get(i), i % period, Integer::sum);
    }
    return sums;
  }
}
