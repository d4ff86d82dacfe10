package ccl.pallets;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.VehicleKind;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Trip;
import ccl.pallets.stack.TopLoad;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Turns built pallets, and the boxes that they left, into the order for the vehicles. */
final class PalletCargo {
  /** A weight on top that the rules refuse is halved so many times before none is allowed. */
  private static final int HALVINGS = 3;

  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.DOWN);

  private final PalletOrder order;

  /** The weight that each pallet was allowed to carry in the earlier result. */
  private final Map<String, Double> earlierLimits = new HashMap<>();

  private final List<BuiltPallet> kinds;
  private final List<Item> loose;

  private PalletCargo(PalletOrder order, Fleet pallets, List<Trip> earlier) {
    this.order = order;
    kinds = BuiltPallet.in(pallets);
    loose =
        pallets.left().stream()
            .map(left -> order.item(left.item()).quantity(left.quantity()))
            .toList();
    earlier.forEach(
        trip ->
            trip.plan()
                .problem()
                .items()
                .forEach(
                    item -> {
                      if (item.attributes().get("maxLoad") instanceof Number limit
                          && limit.doubleValue() > 0) {
                        earlierLimits.put(item.id(), limit.doubleValue());
                      }
                    }));
  }

  static Problem of(PalletOrder order, Fleet pallets, List<Trip> earlier) {
    return new PalletCargo(order, pallets, earlier).problem();
  }

  private Problem problem() {
    Problem.Builder problem = order.problem.toBuilder().withoutPallet();
    Map<String, List<Item>> boxes = new LinkedHashMap<>();
    kinds.forEach(kind -> boxes.put(kind.name(), kind.plan().problem().items()));
    double lightest =
        DoubleStream.concat(
                kinds.stream().mapToDouble(BuiltPallet::weight),
                loose.stream().mapToDouble(item -> item.weight()))
            .min()
            .orElse(0);
    double all =
        kinds.stream().mapToDouble(kind -> kind.weight() * kind.count()).sum()
            + loose.stream().mapToDouble(item -> item.weight() * item.quantity()).sum();
    List<Item> items = new ArrayList<>();
    Set<String> protecting = new LinkedHashSet<>();
    for (BuiltPallet kind : kinds) {
      Item item = order.handling.inherit(plain(kind), kind.plan().problem().items());
      item = order.handling.naming(item, boxes, loose);
      double most = order.rules.canLimitLoads() || all == 0 ? topLoad(kind, all) : -1;
      // The search tries no place on a limit of 0, and would try all on one too low for any.
      most = most < lightest ? Math.min(0, most) : most;
      if (order.rules.canLimitLoads() && all > 0) {
        item = item.with("maxLoad", Math.max(0, most));
        protecting.add("load-bearing");
      }
      // A limit of 0 does not keep off what weighs nothing.
      if (most < 0 && !(lightest > 0 && order.rules.canLimitLoads())) {
        item = item.with("fragile", true);
        protecting.add("fragility");
      }
      if (!order.pallet.isStackable()
          && order.solver.catalog().rules().stream()
              .anyMatch(rule -> rule.value().name().equals("floor-only"))) {
        item = item.with("floorOnly", true);
        protecting.add("floor-only");
      }
      items.add(item);
    }
    items.addAll(loose);
    protecting.forEach(problem::rule);
    return problem
        .items(items)
        .container(keeping(protecting, order.problem.container()))
        .vehicles(
            order.problem.vehicles().stream()
                .map(kind -> kind.container(keeping(protecting, kind.container())))
                .toList())
        .build();
  }

  /** No kind of vehicle may take out a rule that protects the pallets. */
  private static Container keeping(Set<String> rules, Container space) {
    VehicleKind kind = space.kind();
    for (String rule : rules) {
      kind = kind.removedRules().contains(rule) ? kind.rule(rule, Map.of()) : kind;
    }
    return space.kind(kind);
  }

  private Item plain(BuiltPallet kind) {
    List<Item> boxes = kind.plan().problem().items();
    return Item.of(kind.name(), kind.length(), kind.width(), kind.height())
        .quantity(kind.count())
        .stop(order.item(boxes.get(0).id()).stop())
        .weight(Double.parseDouble(Numbers.format(kind.weight())))
        .value(
            boxes.stream()
                .mapToDouble(box -> box.quantity() * box.value().orElse(box.volume()))
                .sum())
        .turn(boxes.stream().allMatch(Item::turn));
  }

  /** Returns the weight that a pallet may carry, or less than 0 if nothing may rest on it. */
  private double topLoad(BuiltPallet kind, double allCargo) {
    if (!order.pallet.isStackable()
        || order.handling.carriesNothing(kind.plan().problem().items())) {
      return -1;
    }
    double strength = TopLoad.of(kind, order.rules);
    // What stands on it in the earlier result must be allowed to stay.
    double earlier = earlierLimits.getOrDefault(kind.name(), Double.POSITIVE_INFINITY);
    boolean stands = earlier <= strength && Double.isFinite(earlier) && bears(kind, earlier);
    return Math.max(stands ? earlier : -1, topLoad(kind, strength, allCargo));
  }

  private double topLoad(BuiltPallet kind, double strength, double allCargo) {
    double most = Math.min(allCargo, strength);
    for (int i = 0; i <= HALVINGS; i++) {
      double weight = new BigDecimal(most).round(THREE_DIGITS).doubleValue();
      if (bears(kind, weight)) {
        return weight;
      }
      if (i == 0 && !bears(kind, 0)) {
        break;
      }
      most /= 2;
    }
    return -1;
  }

  /** Asks the audit about one such pallet with a weight on it, which judges level tops too. */
  private boolean bears(BuiltPallet kind, double weight) {
    Item pallet = plain(kind).quantity(1).stop(1);
    Problem own = kind.plan().problem();
    String id = "on " + kind.name();
    while (own.items().stream().map(Item::id).anyMatch(id::equals)) {
      id += "'";
    }
    Item load = Item.of(id, pallet.length(), pallet.width(), pallet.height()).weight(weight);
    Fleet built =
        Fleet.builder()
            .plans(List.of(kind.plan()))
            .left(List.of(new Leftover(id, 1, "")))
            .problem(
                own.toBuilder()
                    .pallet(order.pallet)
                    .item(load.stop(own.items().get(0).stop()))
                    .build())
            .build();
    Problem trial =
        Problem.builder()
            .units(own.units())
            .profile("basic")
            .container(Container.of(pallet.length(), pallet.width(), 2 * pallet.height()))
            .route(List.of(kind.stop()))
            .item(pallet)
            .item(load)
            .build();
    return order
        .solver
        .verify(
            Plan.builder(trial)
                .placements(List.of(at(pallet, 0), at(load, pallet.height())))
                .pallets(built)
                .build())
        .isEmpty();
  }

  private static Placement at(Item item, double z) {
    return new Placement(item.id(), 0, 0, z, item.length(), item.width(), item.height());
  }
}
