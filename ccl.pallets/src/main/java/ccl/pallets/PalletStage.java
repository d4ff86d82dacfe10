package ccl.pallets;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.internal.search.Clock;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import ccl.pallets.stack.Heights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds an order's pallets to several heights, has each set loaded quickly, and the best one well.
 * Tall pallets are fewer, so lower ones are taken only where they load better, and only as many as
 * needed.
 */
final class PalletStage {
  /** The share of the budget for building the first pallets, and then for each other set. */
  private static final double FIRST_BUILD = 0.4;

  private static final double BUILD = 0.08;

  /** The share of what is left for a quick load. */
  private static final double TRIAL = 0.15;

  /** The share of what is left for the last load. The rest is for the audit. */
  private static final double LAST = 0.92;

  private static final double[] LOW_SHARES = {0.25, 0.5, 0.75};

  /** So many items that no pallet takes get a warning each. */
  private static final int MOST_WARNED = 5;

  /** A shipment with pallets of some heights, before and after it is loaded. */
  private record Trial(Heights heights, Shipment built, Shipment loaded) {
    Fleet pallets() {
      return built.pallets().orElseThrow();
    }
  }

  private final Shipment given;
  private final Stage loading;
  private final Clock clock;
  private final PalletOrder order;
  private final Set<List<Item>> tried = new HashSet<>();

  PalletStage(Solver solver, Shipment given, Stage loading, Budget budget) {
    this.given = given;
    this.loading = loading;
    clock = new Clock(budget);
    order = new PalletOrder(solver, given, loading.loadSpaces(given.order()));
  }

  Shipment run() {
    Shipment result = choose();
    if (result.form() != Shipment.Form.ONE_VEHICLE) {
      return result;
    }
    Plan plan = result.plan(1);
    return result.loaded(forAnyPallets(plan).spent(plan.effort(), clock.elapsed()).build());
  }

  private Shipment choose() {
    Heights tallest = order.heights.get(0);
    Shipment built = build(tallest, FIRST_BUILD);
    if (order.heights.size() == 1) {
      return loading.run(built, clock.take(LAST));
    }
    tried.add(built.cargo().items());
    Trial best = new Trial(tallest, built, loading.run(built, clock.take(TRIAL)));
    for (Heights heights : order.heights.subList(1, order.heights.size())) {
      best =
          Outcomes.isBest(best.loaded) || Outcomes.settles(given, best.loaded)
              ? best
              : better(best, heights);
    }
    Heights allLow = best.heights;
    for (double share : LOW_SHARES) {
      best = best.heights.lowShare() == 1 ? better(best, allLow.lowShare(share)) : best;
    }
    if (clock.isTimeUp()
        || !loading.improvesWithTime(best.loaded)
        || Outcomes.settles(given, best.loaded)) {
      return best.loaded;
    }
    Shipment last = loading.run(best.built, clock.take(LAST));
    return Outcomes.compare(last, best.loaded) < 0 ? best.loaded : last;
  }

  /** Returns the trial of some heights if it beats the best so far, and else that. */
  private Trial better(Trial best, Heights heights) {
    if (clock.isTimeUp()) {
      return best;
    }
    Shipment built = build(heights, BUILD);
    if (!tried.add(built.cargo().items())) {
      return best;
    }
    Trial next = new Trial(heights, built, loading.run(built, clock.take(TRIAL)));
    int comparison = Outcomes.compare(next.loaded, best.loaded);
    // A box that a low pallet cannot take must not make that pallet look better.
    return comparison > 0
            || (comparison == 0
                && next.pallets().left().equals(best.pallets().left())
                && next.pallets().plans().size() < best.pallets().plans().size())
        ? next
        : best;
  }

  private Shipment build(Heights heights, double share) {
    Fleet pallets = order.build(heights, clock.take(share));
    return given
        .built(pallets, PalletCargo.of(order, pallets, given.trips()))
        .warn(ofLooseBoxes(pallets))
        .warn(PalletHints.of(pallets));
  }

  private List<Finding> ofLooseBoxes(Fleet pallets) {
    List<Leftover> loose =
        pallets.left().stream().filter(left -> !order.item(left.item()).travelsAsIs()).toList();
    List<Finding> warnings = new ArrayList<>();
    loose.stream()
        .limit(MOST_WARNED)
        .forEach(
            left ->
                warnings.add(
                    Finding.of(
                            Finding.Kind.WARNING,
                            "on-no-pallet",
                            "No pallet takes "
                                + left.quantity()
                                + " of \""
                                + left.item()
                                + "\", as "
                                + left.reason()
                                + ". It travels as it is.")
                        .with(Map.of("item", left.item(), "quantity", left.quantity()))));
    if (loose.size() > MOST_WARNED) {
      warnings.add(
          Finding.of(
                  Finding.Kind.WARNING,
                  "more-on-no-pallet",
                  "No pallet takes "
                      + (loose.size() - MOST_WARNED)
                      + " more items, which travel as they are.")
              .with(Map.of("items", loose.size() - MOST_WARNED)));
    }
    return warnings;
  }

  /**
   * A plan's proof and its bound are about these pallets. Only a proof about the bare boxes holds
   * for all others.
   */
  private Plan.Builder forAnyPallets(Plan plan) {
    if (plan.verdict() != Verdict.DOES_NOT_FIT && plan.bound().isEmpty()) {
      return plan.toBuilder();
    }
    Plan.Builder open =
        Plan.builder(plan.problem())
            .placements(plan.placements())
            .report(
                plan.findings().stream()
                    .filter(each -> each.kind() != Finding.Kind.REASON)
                    .toList());
    plan.changes().ifPresent(open::changes);
    if (plan.verdict() != Verdict.DOES_NOT_FIT) {
      return open;
    }
    Container space = order.problem.container();
    Plan bare =
        order.solver.check(
            order.problem.toBuilder()
                .withoutPallet()
                .container(space.kind(space.kind().clearRules()))
                .clearRules()
                .clearPreferences()
                .build(),
            Budget.ofEffort(1));
    return bare.verdict() == Verdict.DOES_NOT_FIT
        ? open.verdict(Verdict.DOES_NOT_FIT)
            .report(
                bare.findings().stream()
                    .filter(each -> each.kind() == Finding.Kind.REASON)
                    .toList())
        : open.report(
            List.of(
                Finding.of(
                    Finding.Kind.WARNING,
                    "pallets-do-not-fit",
                    "As they are built here, the pallets cannot all be loaded. "
                        + plan.reason().orElse(""))));
  }
}
