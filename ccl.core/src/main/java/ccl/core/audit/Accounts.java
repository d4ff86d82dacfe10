package ccl.core.audit;

import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Leftover;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Checks that what a plan says of itself agrees with its placements. */
final class Accounts {
  private static final String RULE = "accounts";
  static final String SET_RULE = "set";

  /** A plan states its fill to four decimals at least. */
  private static final double FILL_TOLERANCE = 1e-4;

  private Accounts() {}

  static void check(Plan plan, Report report) {
    Map<String, Long> counted = new HashMap<>();
    plan.problem().items().forEach(item -> counted.put(item.id(), 0L));
    Map<String, Double> shares = new HashMap<>();
    plan.problem().items().stream()
        .filter(Item::isCylinder)
        .forEach(item -> shares.put(item.id(), item.shareOfBox()));
    double volume = 0;
    for (Placement p : plan.placements()) {
      counted.computeIfPresent(p.item(), (id, count) -> count + 1);
      volume += p.dx() * p.dy() * p.dz() * shares.getOrDefault(p.item(), 1.0);
    }
    for (Leftover left : plan.left()) {
      if (left.quantity() < 1) {
        report.add(
            RULE,
            "miscounted",
            Map.of("item", left.item()),
            "\"left\" has a quantity of " + left.quantity() + " for " + left.item());
      } else if (counted.computeIfPresent(left.item(), (id, count) -> count + left.quantity())
          == null) {
        report.add(
            RULE,
            "unknown-item",
            Map.of("item", left.item()),
            "\"left\" names " + left.item() + ", which is not an item of the problem");
      }
    }
    for (Item item : plan.problem().items()) {
      long count = counted.getOrDefault(item.id(), 0L);
      if (count != item.quantity()) {
        report.add(
            RULE,
            "miscounted",
            Map.of("item", item.id(), "quantity", item.quantity(), "counted", count),
            "Item "
                + item.id()
                + " has a quantity of "
                + item.quantity()
                + ", but placed and left make "
                + count);
      }
    }
    brokenSets(
        plan.problem().items(),
        List.of(plan),
        (index, set) ->
            report.add(
                SET_RULE,
                "set-in-part",
                Map.of("set", set),
                "The set " + set + " is loaded in part"));
    if (plan.verdict() != Verdict.UNKNOWN) {
      checkVerdict(plan, report);
    }
    double fill = volume / plan.problem().container().volume();
    if (!(Math.abs(fill - plan.fill()) <= FILL_TOLERANCE)) {
      report.add(
          RULE,
          "wrong-figure",
          Map.of("figure", "fill", "stated", plan.fill(), "found", fill),
          "The fill is "
              + Numbers.format(Math.rint(fill * 1e6) / 1e6)
              + ", not "
              + Numbers.format(plan.fill()));
    }
  }

  /**
   * Names each set of an order that a plan has in part, with that plan's index. A set of which a
   * box is aboard or pinned is as the user has it.
   */
  static void brokenSets(List<Item> order, List<Plan> plans, BiConsumer<Integer, String> broken) {
    List<ItemSet> sets = ItemSet.in(order);
    if (sets.isEmpty()) {
      return;
    }
    int[] fixed =
        ItemSet.counts(
            order,
            plans.stream()
                .map(Plan::problem)
                .flatMap(own -> Stream.concat(own.aboard().stream(), own.pinned().stream()))
                .toList());
    for (int i = 0; i < plans.size(); i++) {
      int[] counts = ItemSet.counts(order, plans.get(i).placements());
      for (ItemSet set : sets) {
        if (!set.isWholeIn(counts) && !set.isAmong(fixed)) {
          broken.accept(i, set.name());
        }
      }
    }
  }

  static void checkVerdict(Plan plan, Report report) {
    if ((plan.verdict() == Verdict.FITS) != plan.left().isEmpty()) {
      report.add(
          RULE,
          "wrong-verdict",
          Map.of(),
          "The verdict \"" + plan.verdict().word() + "\" disagrees with what is left");
    }
  }
}
