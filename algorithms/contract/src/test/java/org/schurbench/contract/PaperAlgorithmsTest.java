package org.schurbench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.schurbench.contract.Enumerators.named;
import static org.schurbench.contract.Enumerators.parse;
import static org.schurbench.contract.Enumerators.types;

import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.schurbench.algorithm1.internal.Candidates;
import org.schurbench.algorithm2.Algorithm2;
import org.schurbench.contract.SolvedProblems.Solved;
import org.schurbench.core.Bounds;
import org.schurbench.core.ProblemTooLargeException;
import org.schurbench.core.ShapeEnumerator;
import org.schurbench.generators.InstanceRequest;
import org.schurbench.generators.PaperExamples;
import org.schurbench.generators.internal.RegularFamilies;

class PaperAlgorithmsTest {
  private static Bounds nested(int parts) {
    return new RegularFamilies.Nested().generate(InstanceRequest.of(parts));
  }

  @Test
  void thePrintedEStepOutputsAMajorizedType() {
    ShapeEnumerator printed = named("algorithm2-printed");
    assertEquals(
        parse("9,5,5,4,1,1 8,6,5,3,3,0 8,6,5,4,1,1"),
        types(printed, PaperExamples.named("fault-a")));
    assertEquals(
        parse("7,4,3,2,2 6,5,3,3,1 6,5,3,2,2"), types(printed, PaperExamples.named("fault-b")));
  }

  @Test
  void thePrintedEStepMissesNoType() {
    ShapeEnumerator printed = named("algorithm2-printed");
    for (Solved problem : SolvedProblems.RANDOM) {
      assertTrue(types(printed, problem.bounds()).containsAll(problem.types()), problem::toString);
    }
  }

  @Test
  void algorithm2ReachesThreeTypesByManyRoutes() {
    assertEquals(106, new Algorithm2().countOutputs(PaperExamples.named("4.4")));
  }

  @Test
  void stepATriesEverySetAndKeepsTheKnownNumberOnNested() {
    for (int p = 2; p <= 14; p++) {
      Candidates candidates = Candidates.collect(nested(p));
      assertEquals(
          (p + 1) / 2 * CombinatoricsUtils.binomialCoefficient(p, p / 2), candidates.size());
      assertEquals((long) p << (p - 1), candidates.operations());
    }
  }

  @Test
  void slowAlgorithmsRefuseLargeProblemsAndNamePeel() {
    for (String name : List.of("exhaustive", "algorithm1", "algorithm1-thinned")) {
      for (int parts : new int[] {28, 1000}) {
        Exception refusal =
            assertThrows(ProblemTooLargeException.class, () -> types(named(name), nested(parts)));
        assertTrue(refusal.getMessage().contains("peel"));
      }
    }
  }

  @Test
  void algorithm2NeedsNoCallStack() {
    assertEquals(1, countUpToOne(named("algorithm2"), nested(Bounds.MAX_PARTS)));
  }

  private static int countUpToOne(ShapeEnumerator enumerator, Bounds bounds) {
    int[] seen = {0};
    enumerator.forEachType(bounds, sizes -> ++seen[0] < 1);
    return seen[0];
  }
}
