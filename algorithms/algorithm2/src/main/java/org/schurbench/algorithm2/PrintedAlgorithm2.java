package org.schurbench.algorithm2;

import java.util.Optional;

/** Algorithm 2 as printed, with "overlap" read as the length of the intersection. It is wrong. */
public final class PrintedAlgorithm2 extends Algorithm2 {
  public PrintedAlgorithm2() {
    super(true);
  }

  @Override
  public String name() {
    return "algorithm2-printed";
  }

  @Override
  public String description() {
    return "Algorithm 2 as printed. Known to be wrong";
  }

  @Override
  public Optional<String> knownFault() {
    return Optional.of("its E-step can output a majorized type, as on --example fault-a");
  }
}
