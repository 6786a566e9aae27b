package org.schurbench.algorithm1;

import org.schurbench.algorithm1.internal.Thinning;

/** Algorithm 1 with Remark 1, whose printed inequalities are reversed here to make it right. */
public final class ThinnedAlgorithm1 extends Algorithm1 {
  public ThinnedAlgorithm1() {
    super(Thinning.CORRECTED);
  }

  @Override
  public String name() {
    return "algorithm1-thinned";
  }

  @Override
  public String description() {
    return "Algorithm 1 with fewer candidates, by Remark 1 corrected";
  }
}
