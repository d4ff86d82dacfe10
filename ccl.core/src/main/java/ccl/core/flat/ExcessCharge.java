package ccl.core.flat;

import ccl.core.search.Objective;

/**
 * What ruin and recreate charges a load that misses a rule about the whole, in mean boxes. The
 * charge grows with each step outside the rule, so the search keeps crossing its edge and never
 * settles outside it.
 */
public final class ExcessCharge {
  // The factor by which the weight grows or shrinks in a step, and its limit.
  private static final double GROWTH = 1.05;
  private static final double MOST_WEIGHT = 1000;

  private double weight = 1;

  /** Returns a load's penalty, before it is weighted. */
  public static double penalty(FlatLoadView view, FlatLoad load) {
    return load.placed() == 0 ? 0 : Objective.loss(view.excess(load)) * load.placed();
  }

  /** Returns what a penalty costs at this point of the search. */
  public double of(double penalty) {
    return weight * penalty;
  }

  /** Notes the current load's penalty at the end of a step. */
  public void endStep(double penalty) {
    weight = Math.max(1, Math.min(MOST_WEIGHT, penalty > 0 ? weight * GROWTH : weight / GROWTH));
  }
}
