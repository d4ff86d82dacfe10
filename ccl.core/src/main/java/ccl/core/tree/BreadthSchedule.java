package ccl.core.tree;

import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the breadth of the tree search from the budget that is left. Narrow passes come first and
 * measure what each depth costs; the last pass is steered, depth by depth, to end with the budget.
 */
final class BreadthSchedule {
  /** Each pass is this much broader than the one before, and costs the square of that. */
  private static final double GROWTH = 2;

  /**
   * Once a broader pass tries no more moves from each state, its cost grows only as its breadth.
   */
  private static final double LINEAR_GROWTH = 6;

  /** Bounds the memory of one depth. */
  static final int BROADEST = 1000;

  /** The last pass aims at this share of what is left, since its last depths often gain most. */
  private static final double AIM = 0.97;

  /** A pass may run this far over, as one that is cut short gains little. */
  private static final double OVERRUN = 1.2;

  /** A forecast weighs as this share of a pass. More is steadier, and is corrected later. */
  private static final double TRUST = 0.1;

  /** From depth to depth the breadth grows by at most one part in this many, lest it overshoot. */
  private static final int WIDENING = 8;

  /** A trial pass must leave room for this much more than the next growth, or it is the last. */
  private static final double MARGIN = 1.2;

  private final Clock clock;
  private final double until;
  private final boolean fixed;
  private int mostMoves;
  private int breadth;
  private boolean last;
  private boolean broadest;

  /** The share of the budget that each depth took for a breadth of 1: last pass, and this one. */
  private List<Double> earlier = new ArrayList<>();

  private List<Double> costs = new ArrayList<>();
  private double mark;
  private double expected;
  private double actual;

  private BreadthSchedule(Clock clock, double until, int breadth, boolean fixed, int mostMoves) {
    this.mostMoves = mostMoves;
    this.clock = clock;
    this.until = until;
    this.breadth = breadth;
    this.fixed = fixed;
  }

  /** Returns a schedule of one pass. */
  static BreadthSchedule fixed(Clock clock, int breadth, int mostMoves) {
    return new BreadthSchedule(clock, 1, Math.min(breadth, BROADEST), true, mostMoves);
  }

  /** Returns a schedule that ends when this share of the budget is used. */
  static BreadthSchedule until(Clock clock, double share, int mostMoves) {
    return new BreadthSchedule(clock, share, 2, false, mostMoves);
  }

  /** Returns the breadth for a depth. Call it once for each, in order. */
  int breadth(int depth) {
    if (depth > 0) {
      endDepth();
    }
    mark = clock.used();
    double ahead = sum(earlier, depth);
    if (last && ahead > 0) {
      // What the depths so far cost, against what they cost last time, corrects the forecast.
      double correction = (actual + expected(TRUST)) / (expected + expected(TRUST));
      int affordable = affordable(ahead * correction);
      breadth =
          Math.max(
              1,
              Math.min(
                  affordable,
                  depth == 0 ? BROADEST : Math.min(BROADEST, breadth + 1 + breadth / WIDENING)));
    }
    broadest = breadth == BROADEST && (depth == 0 || broadest);
    return breadth;
  }

  /** Returns how many moves to try from each state, at the breadth that was last given. */
  int moves() {
    return Math.min(breadth, mostMoves);
  }

  /** Returns whether the pass has been as broad as any can be, at every depth. */
  boolean isBroadest() {
    return broadest;
  }

  private double expected(double share) {
    return share * sum(earlier, 0);
  }

  private void endDepth() {
    double cost = (clock.used() - mark) / breadth / moves();
    if (costs.size() < earlier.size()) {
      expected += earlier.get(costs.size());
      actual += cost;
    }
    costs.add(cost);
  }

  /** Plans the next pass. Returns false if there is to be none. */
  boolean nextPass() {
    if (fixed || (last && until < 1 && !broadest) || clock.used() >= until) {
      return false;
    }
    endDepth();
    earlier = costs;
    costs = new ArrayList<>();
    expected = 0;
    actual = 0;
    mostMoves = broadest ? Math.min(BROADEST, 2 * mostMoves) : mostMoves;
    double growth = breadth < mostMoves ? GROWTH : LINEAR_GROWTH;
    int next = (int) Math.ceil(breadth * growth);
    // A further trial pass is worth its cost only if a much broader one can follow it.
    last = last || affordable(sum(earlier, 0)) < next * growth * MARGIN || next >= BROADEST;
    breadth = Math.min(next, BROADEST);
    return true;
  }

  private int affordable(double costOfOne) {
    double work = Math.max(0, until - clock.used()) * AIM / costOfOne;
    return (int) Math.max(Math.sqrt(work), work / mostMoves);
  }

  private static double sum(List<Double> costs, int from) {
    double sum = 0;
    for (int i = from; i < costs.size(); i++) {
      sum += costs.get(i);
    }
    return sum;
  }

  /** Returns whether the share of the budget is so far passed that the pass must be dropped. */
  boolean isSpent() {
    return clock.used() > until * OVERRUN;
  }
}
