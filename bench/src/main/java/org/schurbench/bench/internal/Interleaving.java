package org.schurbench.bench.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Orders the variants of one problem so that a machine that drifts favours none. */
final class Interleaving {
  private Interleaving() {}

  /** Each problem starts with another variant, and each round runs the last one backwards. */
  static <T> List<T> order(List<T> variants, int problem, int round) {
    List<T> order = new ArrayList<>(variants);
    Collections.rotate(order, -problem);
    if (round % 2 == 1) {
      Collections.reverse(order);
    }
    return order;
  }
}
