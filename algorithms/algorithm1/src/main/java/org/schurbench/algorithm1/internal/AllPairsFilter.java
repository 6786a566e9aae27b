package org.schurbench.algorithm1.internal;

import java.util.HashSet;
import java.util.Set;
import org.schurbench.core.Bounds;
import org.schurbench.core.ShapeType;
import org.schurbench.core.TypeVisitor;
import org.schurbench.core.internal.CountedSort;
import org.schurbench.core.internal.Interruption;
import org.schurbench.core.internal.Operations;

/**
 * Step (b): keeps each candidate that no other strictly majorizes.
 *
 * <p>Fixed parts are left out of the comparison, which Lemma 2.3 allows. A pair is dropped at its
 * first smaller prefix sum, and a candidate at the first that beats it.
 */
public final class AllPairsFilter {
  /** What one operation of Algorithm 1 is. */
  public static final String OPERATION =
      "a set A tried, a part looked at, a step of sorting, or a pair of prefix sums compared";

  /** A million million pairs take the better part of an hour. */
  private static final int MOST_CANDIDATES = 1_000_000;

  private final Candidates candidates;
  private final Operations operations = new Operations();
  private final int parts;
  private final long[] prefixSums;

  private AllPairsFilter(Candidates candidates) {
    this.candidates = candidates;
    parts = candidates.freeParts();
    prefixSums = new long[candidates.size() * parts];
    long[] sizes = new long[parts];
    CountedSort sort = new CountedSort(parts, operations);
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      candidates.writeFreeSizes(candidate, sizes);
      sort.descending(sizes);
      long sum = 0;
      for (int rank = 0; rank < parts; rank++) {
        sum += sizes[rank];
        prefixSums[candidate * parts + rank] = sum;
      }
      operations.add(2L * parts);
    }
  }

  /** Runs both steps, and returns their operations. */
  public static long forEachType(Bounds bounds, Thinning thinning, TypeVisitor visitor) {
    long bytesForACandidate = 3L * Long.BYTES * (bounds.parts() + 4);
    int limit =
        (int) Math.min(MOST_CANDIDATES, Runtime.getRuntime().maxMemory() / bytesForACandidate);
    Candidates candidates = Candidates.collect(bounds, thinning, limit);
    if (candidates.freeParts() == 0) {
      visitor.visit(ShapeType.of(bounds.lower()).sizes());
      return bounds.parts();
    }
    AllPairsFilter filter = new AllPairsFilter(candidates);
    filter.visitSurvivors(visitor);
    return candidates.operations() + filter.operations.count();
  }

  /** Several surviving shapes can share a type, which is reported once. */
  private void visitSurvivors(TypeVisitor visitor) {
    Set<ShapeType> seen = new HashSet<>();
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      Interruption.check();
      if (!isMajorized(candidate * parts)) {
        ShapeType type = ShapeType.of(candidates.shape(candidate));
        if (seen.add(type) && !visitor.visit(type.sizes())) {
          return;
        }
      }
    }
  }

  private boolean isMajorized(int own) {
    long compared = 0;
    boolean beaten = false;
    for (int other = 0; other < prefixSums.length && !beaten; other += parts) {
      boolean ahead = false;
      int rank = 0;
      for (; rank < parts && prefixSums[other + rank] >= prefixSums[own + rank]; rank++) {
        ahead |= prefixSums[other + rank] > prefixSums[own + rank];
      }
      compared += Math.min(rank + 1, parts);
      beaten = ahead && rank == parts;
    }
    operations.add(compared);
    return beaten;
  }
}
