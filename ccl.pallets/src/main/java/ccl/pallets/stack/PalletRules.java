package ccl.pallets.stack;

import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The rules that hold on an order's pallets. The solver's audit judges them all. What the shipped
 * ones say of support and strength is also read here, so that few stacks are built in vain.
 */
public final class PalletRules {
  /** The support that a carton gets where no shipped rule says how much it needs. */
  private static final double USUAL_SUPPORT = 0.75;

  /** As for the preference light-on-top: the height of its own kind that a carton bears. */
  private static final double METRES_BORNE = 4;

  final Solver solver;

  /** The share of a base that must be in contact. */
  final double support;

  final boolean fragileOnFragile;
  final boolean hasSupportRule;
  final boolean canLimitLoads;

  /** A problem of one pallet, with no items and no route. */
  private final Problem settings;

  /** Takes an order whose rules are written out. */
  public PalletRules(Solver solver, Problem order, Pallet pallet) {
    this.solver = solver;
    List<RuleSpec> deployed = solver.catalog().rules().stream().map(Catalog.Entry::value).toList();
    Problem.Builder builder =
        Problem.builder().units(order.units()).profile("basic").container(pallet.loadSpace());
    List<RuleSpec> active = new ArrayList<>();
    order
        .rules()
        .forEach(
            (name, values) ->
                deployed.stream()
                    .filter(rule -> rule.name().equals(name) && rule.holdsOnPallets())
                    .forEach(
                        rule -> {
                          active.add(rule);
                          builder.rule(name, values);
                        }));
    settings = builder.build();
    hasSupportRule = active.stream().anyMatch(rule -> rule.role().equals(Optional.of("support")));
    canLimitLoads = deployed.stream().anyMatch(rule -> rule.name().equals("load-bearing"));
    support =
        has("full-support")
            ? 1
            : setting("partial-support", "min") instanceof Number min
                ? Math.max(min.doubleValue(), USUAL_SUPPORT)
                : USUAL_SUPPORT;
    fragileOnFragile = setting("fragility", "fragileOnFragile").equals(true);
  }

  /** Returns a problem of one pallet under these rules, with no items and no route. */
  public Problem settings() {
    return settings;
  }

  /** Returns whether the solver has a rule for the weight on a box. */
  public boolean canLimitLoads() {
    return canLimitLoads;
  }

  boolean has(String rule) {
    return settings.rules().containsKey(rule);
  }

  private Object setting(String rule, String name) {
    return settings.rules().getOrDefault(rule, Map.of()).getOrDefault(name, "");
  }

  boolean isFragile(Item item) {
    return has("fragility") && item.attributes().getOrDefault("fragile", false).equals(true);
  }

  double maxLoad(Item item) {
    return stated(item, "maxLoad");
  }

  /** Returns the most weight on a squared unit of its top, as stated or as is usual. */
  double maxPressure(Item item) {
    double stated = stated(item, "maxPressure");
    return Double.isFinite(stated) || Double.isFinite(maxLoad(item)) || item.weight() == 0
        ? stated
        : settings.units().length().from(METRES_BORNE, LengthUnit.M)
            * item.weight()
            / item.volume();
  }

  private double stated(Item item, String attribute) {
    return has("load-bearing") && item.attributes().get(attribute) instanceof Number limit
        ? limit.doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  /** Returns whether cartons keep the rules, in this order. */
  boolean allow(List<Carton> cartons) {
    List<Item> items = new ArrayList<>();
    Stock.of(cartons).forEach((article, count) -> items.add(article.item.quantity(count)));
    List<Placement> boxes = cartons.stream().map(Carton::placement).toList();
    return solver
        .verify(Plan.builder(settings.toBuilder().items(items).build()).placements(boxes).build())
        .isEmpty();
  }

  /** Returns the greatest number from a valid one up to a limit that a test is found to pass. */
  static int most(int valid, int limit, IntPredicate test) {
    if (limit == valid || test.test(limit)) {
      return limit;
    }
    int low = valid;
    int high = limit;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (test.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
