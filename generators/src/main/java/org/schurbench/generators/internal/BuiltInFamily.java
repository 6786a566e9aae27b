package org.schurbench.generators.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Sizes;
import org.schurbench.generators.InstanceFamily;
import org.schurbench.generators.InstanceRequest;

/** What the built-in families share: a name, a description and the rule for the total. */
abstract class BuiltInFamily implements InstanceFamily {
  private final String name;
  private final String description;

  BuiltInFamily(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  /** The requested total, or else the one halfway between the sums of the bounds. */
  static Bounds withHalfwayTotal(long[] lower, long[] upper, InstanceRequest request) {
    return Bounds.of(
        lower, upper, request.total().orElse((Sizes.sum(lower) + Sizes.sum(upper)) / 2));
  }

  /** A count that holds only for the family's own total. */
  static Optional<BigInteger> atOwnTotal(InstanceRequest request, BigInteger count) {
    return request.total().isPresent() ? Optional.empty() : Optional.of(count);
  }
}
