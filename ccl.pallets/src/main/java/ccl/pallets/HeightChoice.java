package ccl.pallets;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.pallets.stack.Allowance;
import ccl.pallets.stack.Heights;
import java.util.Comparator;
import java.util.List;

/**
 * Builds an order's pallets to several heights, loads each set quickly, and the best one well. Tall
 * pallets are fewer, so lower ones are taken only where they load better, and only as many as
 * needed.
 */
final class HeightChoice<T> {
  /** The share of the budget for building the first pallets, and then for each other set. */
  private static final double FIRST_BUILD = 0.4;

  private static final double BUILD = 0.08;

  /** The share of what is left for a quick load. */
  private static final double TRIAL = 0.15;

  /** The share of what is left for the last load. The rest is for the audit. */
  private static final double LAST = 0.92;

  private static final double[] LOW_SHARES = {0.25, 0.5, 0.75};

  /** How the vehicles are loaded. */
  interface Loading<T> extends Comparator<T> {
    T load(Problem cargo, Budget budget);

    /** Returns whether no other pallets could load better. */
    boolean isBest(T result);

    /** Returns whether more time could still better a result. */
    boolean gainsByTime(T result);
  }

  /** Pallets, the order that they make, and how that was loaded. */
  record Trial<T>(Heights heights, PalletOrder.Pallets pallets, Problem cargo, T result) {}

  private final PalletOrder order;
  private final Loading<T> loading;
  private final Allowance allowance;

  HeightChoice(PalletOrder order, Loading<T> loading, Allowance allowance) {
    this.order = order;
    this.loading = loading;
    this.allowance = allowance;
  }

  Trial<T> run(List<Heights> candidates) {
    Trial<T> best = trial(candidates.get(0), FIRST_BUILD);
    for (Heights heights : candidates.subList(1, candidates.size())) {
      if (!loading.isBest(best.result) && !allowance.isOver()) {
        Trial<T> next = trial(heights, BUILD);
        best = beats(next, best) ? next : best;
      }
    }
    Heights allLow = best.heights;
    for (double share : LOW_SHARES) {
      if (best.heights.lowShare() == 1 && !allowance.isOver()) {
        Trial<T> next = trial(allLow.lowShare(share), BUILD);
        best = beats(next, best) ? next : best;
      }
    }
    if (allowance.isOver() || !loading.gainsByTime(best.result)) {
      return best;
    }
    T last = loading.load(best.cargo, allowance.take(LAST));
    return loading.compare(last, best.result) < 0
        ? best
        : new Trial<>(best.heights, best.pallets, best.cargo, last);
  }

  private Trial<T> trial(Heights heights, double share) {
    PalletOrder.Pallets pallets = order.build(heights, allowance.take(share));
    Problem cargo = PalletCargo.of(order, pallets);
    return new Trial<>(heights, pallets, cargo, loading.load(cargo, allowance.take(TRIAL)));
  }

  /** A box that a low pallet cannot take must not make that pallet look better. */
  private boolean beats(Trial<T> one, Trial<T> other) {
    int better = loading.compare(one.result, other.result);
    return better > 0
        || (better == 0
            && one.pallets.fleet().left().equals(other.pallets.fleet().left())
            && one.pallets.fleet().plans().size() < other.pallets.fleet().plans().size());
  }
}
