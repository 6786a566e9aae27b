package org.schurbench.optimizer;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What some of the parts add to a separable objective.
 *
 * @param exact their terms' total without rounding, if the {@link Judge} settles close calls so
 */
record Worth(double score, @Nullable BigDecimal exact) {
  Worth plus(Worth other, Formula.Separable formula) {
    return new Worth(
        formula.join(score, other.score),
        exact == null || other.exact == null ? null : exact.add(other.exact));
  }

  boolean exceeds(Worth other) {
    return (exact == null || other.exact == null)
        ? score > other.score
        : exact.compareTo(other.exact) > 0;
  }
}
