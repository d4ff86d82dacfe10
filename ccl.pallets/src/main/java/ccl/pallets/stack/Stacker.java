package ccl.pallets.stack;

import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the pallets of one order, as often as it is asked, with other heights each time. */
public final class Stacker {
  /**
   * Pallets that are built alike.
   *
   * @param items those of its boxes, with the quantities on one pallet
   */
  public record Kind(List<Item> items, List<Placement> boxes, int count) {}

  /** An order's pallets, and the boxes that none takes. */
  public record Built(List<Kind> kinds, List<Leftover> left) {}

  private final List<List<Article>> consignments;
  private final Consignment.Tools tools;

  /** Takes an order's items, in lists whose boxes may share a pallet. */
  public Stacker(List<List<Item>> consignments, PalletRules rules) {
    this.consignments =
        consignments.stream()
            .map(items -> items.stream().map(item -> new Article(item, rules)).toList())
            .toList();
    Layers layers = new Layers(rules);
    Mixing mixing = new Mixing(rules, layers);
    tools = new Consignment.Tools(layers, mixing, new SolverPacking(rules));
  }

  /** Builds every pallet, however short the budget, and then seeks fewer. */
  public Built build(Heights heights, Budget budget) {
    Clock clock = new Clock(budget);
    List<Consignment> all =
        consignments.stream().map(articles -> new Consignment(articles, heights, tools)).toList();
    List<Consignment> open = all.stream().filter(Consignment::mayImprove).toList();
    for (int i = 0; i < open.size(); i++) {
      open.get(i).improve(new Clock(clock.take(1.0 / (open.size() - i))), budget.seed());
    }
    List<Kind> kinds = new ArrayList<>();
    List<Leftover> left = new ArrayList<>();
    for (Consignment consignment : all) {
      kinds.addAll(kinds(consignment.stacks()));
      left.addAll(consignment.left());
    }
    return new Built(kinds, left);
  }

  private static List<Kind> kinds(List<Stack> stacks) {
    Map<List<Carton>, List<Stack>> alike = new LinkedHashMap<>();
    stacks.forEach(
        stack ->
            alike
                .computeIfAbsent(List.copyOf(stack.cartons()), any -> new ArrayList<>())
                .add(stack));
    return alike.values().stream().map(like -> kind(like.get(0), like.size())).toList();
  }

  private static Kind kind(Stack stack, int count) {
    List<Item> items = new ArrayList<>();
    Stock.of(stack.cartons()).forEach((article, boxes) -> items.add(article.item.quantity(boxes)));
    return new Kind(
        items,
        stack.cartons().stream()
            .sorted(Comparator.comparingInt(Carton::z))
            .map(Carton::placement)
            .toList(),
        count);
  }
}
