package org.schurbench.algorithm2.internal;

import java.util.function.Predicate;
import org.schurbench.algorithm2.internal.StepListener.Step;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Interruption;
import org.schurbench.core.internal.Operations;
import org.schurbench.core.internal.PartOrder;
import org.schurbench.core.internal.Splits;

/**
 * Algorithm 2's iterations, depth first. Each adjusts the bounds and then takes a U-step, an L-step
 * and any E-steps.
 *
 * <p>Adjusted bounds are derived from the given ones, the slack and the room, which by Lemma 4.2 is
 * the same as adjusting again and again. So backing up restores only three numbers.
 */
public final class StepTree {
  /** The paper's (4.3): the wide part, and two parts in each of A and B. */
  private static final int FEWEST_FOR_E_STEP = 5;

  /** An iteration after step (a), with its floating parts first in {@code order}. */
  private static final class Iteration {
    int floating;
    long slack;
    long room;
    int top;
    int low;
    boolean hasWidePart;
    int stepsTaken;
  }

  private final long[] lower;
  private final long[] upper;
  private final long[] shape;
  private final int[] order;
  private final Iteration[] path;
  private final Splits splits;
  private final Predicate<Splits> sideCheck;
  private final Operations operations;
  private final StepListener listener;

  private StepTree(Bounds bounds, boolean asPrinted, Operations operations, StepListener listener) {
    lower = bounds.lower();
    upper = bounds.upper();
    shape = new long[lower.length];
    order = new int[lower.length];
    path = new Iteration[lower.length];
    for (int part = 0; part < order.length; part++) {
      order[part] = part;
      path[part] = new Iteration();
    }
    splits = new Splits(lower.length, operations);
    sideCheck = asPrinted ? Splits::passesPrintedRule : Splits::passesChainRule;
    this.operations = operations;
    this.listener = listener;
  }

  /** Reports every step and every output, repeats included. */
  public static void walk(
      Bounds bounds, boolean asPrinted, Operations operations, StepListener listener) {
    new StepTree(bounds, asPrinted, operations, listener).walk(bounds);
  }

  private void walk(Bounds bounds) {
    if (!adjust(path[0], order.length, bounds.slack(), bounds.room())) {
      listener.output(shape);
      return;
    }
    int depth = 0;
    while (depth >= 0) {
      Interruption.check();
      Iteration here = path[depth];
      if (here.stepsTaken == 2) {
        if (!eSteps(here, depth)) {
          return;
        }
        depth--;
      } else if (here.stepsTaken++ == 0 ? uStep(here, depth) : lStep(here, depth)) {
        depth++;
      } else if (!listener.output(shape)) {
        return;
      }
    }
  }

  /** Step (a). Returns false if no part is floating any more, so that the shape is complete. */
  private boolean adjust(Iteration next, int unset, long slack, long room) {
    next.slack = slack;
    next.room = room;
    next.stepsTaken = 0;
    int floating = unset;
    for (int i = unset - 1; i >= 0; i--) {
      int part = order[i];
      shape[part] = adjustedLower(next, part);
      if (shape[part] == adjustedUpper(next, part)) {
        order[i] = order[--floating];
        order[floating] = part;
      }
    }
    next.floating = floating;
    operations.add(unset);
    if (floating > 0) {
      select(next);
    }
    return floating > 0;
  }

  /** Finds the parts for the U-step and the L-step, and whether one part alone holds both ends. */
  private void select(Iteration next) {
    long alpha = Long.MIN_VALUE;
    long beta = Long.MAX_VALUE;
    boolean alphaShared = false;
    boolean betaShared = false;
    for (int i = 0; i < next.floating; i++) {
      int part = order[i];
      long least = adjustedLower(next, part);
      long most = adjustedUpper(next, part);
      if (most >= alpha) {
        alphaShared = most == alpha;
        next.top = !alphaShared || least > adjustedLower(next, next.top) ? part : next.top;
        alpha = most;
      }
      if (least <= beta) {
        betaShared = least == beta;
        next.low = !betaShared || most < adjustedUpper(next, next.low) ? part : next.low;
        beta = least;
      }
    }
    next.hasWidePart = next.top == next.low && !alphaShared && !betaShared;
    operations.add(next.floating);
  }

  /** Step (b)(i). */
  private boolean uStep(Iteration here, int depth) {
    return fix(depth, Step.U, here.top, adjustedUpper(here, here.top));
  }

  /** Step (b)(ii). */
  private boolean lStep(Iteration here, int depth) {
    return fix(depth, Step.L, here.low, adjustedLower(here, here.low));
  }

  private boolean fix(int depth, Step step, int part, long size) {
    Iteration here = path[depth];
    listener.step(depth + 1, step, part, size);
    shape[part] = size;
    moveLast(here, part);
    return adjust(
        path[depth + 1],
        here.floating - 1,
        here.slack - (size - lower[part]),
        here.room - (upper[part] - size));
  }

  /** Step (b)(iii). Returns false if the listener ended the walk. */
  private boolean eSteps(Iteration here, int depth) {
    if (!here.hasWidePart || here.floating < FEWEST_FOR_E_STEP) {
      return true;
    }
    int wide = here.top;
    moveLast(here, wide);
    int[] byUpper = loadSplits(here, wide);
    while (splits.next()) {
      if (sideCheck.test(splits)) {
        for (int rank = 0; rank < byUpper.length; rank++) {
          int part = order[byUpper[rank]];
          shape[part] = rank < splits.below() ? lower[part] : upper[part];
        }
        shape[wide] = splits.middle();
        operations.add(here.floating);
        listener.step(depth + 1, Step.E, wide, splits.middle());
        if (!listener.output(shape)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Parts strictly inside the wide part's range never need adjusting, so their own bounds serve.
   */
  private int[] loadSplits(Iteration here, int wide) {
    int count = here.floating - 1;
    long[] lowers = new long[count];
    long[] uppers = new long[count];
    for (int i = 0; i < count; i++) {
      lowers[i] = lower[order[i]];
      uppers[i] = upper[order[i]];
    }
    int[] byUpper = PartOrder.ascending(uppers, lowers, operations);
    int[] byLower = PartOrder.ascending(lowers, uppers, operations);
    for (int rank = 0; rank < count; rank++) {
      splits.setByUpper(rank, lowers[byUpper[rank]], uppers[byUpper[rank]]);
      splits.setByLower(rank, lowers[byLower[rank]], uppers[byLower[rank]]);
    }
    splits.start(
        count, upper[wide] - here.room, adjustedLower(here, wide), adjustedUpper(here, wide));
    return byUpper;
  }

  private void moveLast(Iteration here, int part) {
    int place = here.floating - 1;
    while (order[place] != part) {
      place--;
    }
    order[place] = order[here.floating - 1];
    order[here.floating - 1] = part;
    operations.add(here.floating - place);
  }

  private long adjustedLower(Iteration iteration, int part) {
    return Math.max(lower[part], upper[part] - iteration.room);
  }

  private long adjustedUpper(Iteration iteration, int part) {
    return Math.min(upper[part], lower[part] + iteration.slack);
  }
}
