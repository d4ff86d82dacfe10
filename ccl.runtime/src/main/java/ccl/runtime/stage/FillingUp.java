package ccl.runtime.stage;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Limits;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Vehicle;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds how many more of an item go into the vehicles that an order needs anyway, by planning
 * larger orders.
 */
final class FillingUp {
  /** The share of the budget for the order as it is. */
  private static final double FIRST = 0.15;

  /** Plans a shipment, with all stages. */
  private final Stage planning;

  private final Shipment given;
  private final Budget budget;
  private final Problem order;
  private final Item item;
  private final ItemSet unit;
  private final long start = System.nanoTime();

  FillingUp(Stage planning, Shipment given, Budget budget) {
    this.planning = planning;
    this.given = given;
    this.budget = budget;
    order = given.order();
    String id = given.fillUp().orElseThrow();
    List<String> ids = order.items().stream().map(Item::id).toList();
    int row = ids.indexOf(id);
    if (row < 0) {
      throw new BadInputException(
          "There is no item \""
              + id
              + "\" to fill up with."
              + Spelling.suggestion(id, ids)
              + " Give one of the order's.");
    }
    item = order.items().get(row);
    unit =
        ItemSet.in(order.items()).stream()
            .filter(set -> set.items().contains(row))
            .findFirst()
            .orElse(new ItemSet("", List.of(row), List.of(1), item.quantity()));
  }

  /**
   * Returns the fullest result, with the larger order as its own. Its first takes the budget that
   * is left.
   */
  Shipment run(BiFunction<Shipment, Budget, Shipment> finish) {
    Shipment first = planning.run(given, share(FIRST));
    if (!first.left().isEmpty()) {
      return finish.apply(
          first.warn(
              List.of(
                  warning(
                      "not-filled-up",
                      0,
                      "No more of \""
                          + item.id()
                          + "\" is added, as the order itself is not all loaded."))),
          share(1));
    }
    Shipment best = first;
    int valid = 0;
    for (int tooMany = most(first) + 1; tooMany - valid > 1 && !budget.isCancelled(); ) {
      int tried = (valid + tooMany) / 2;
      int searchesLeft = Integer.SIZE - Integer.numberOfLeadingZeros(tooMany - valid);
      Shipment result = planning.run(given.order(raised(tried)), share(1.0 / (searchesLeft + 1)));
      if (result.left().isEmpty()
          && result.trips().size() <= first.trips().size()
          && price(result) <= price(first)) {
        best = result;
        valid = tried;
      } else {
        tooMany = tried;
      }
    }
    int more = valid * unit.each().get(unit.items().indexOf(order.items().indexOf(item)));
    return finish.apply(
        best.warn(
            List.of(
                warning(
                    "filled-up",
                    more,
                    more == 0
                        ? "No room was found for any more of \"" + item.id() + "\"."
                        : "Filled up with "
                            + more
                            + " more of \""
                            + item.id()
                            + "\""
                            + (unit.name().isEmpty() ? "" : ", in whole sets")
                            + ": "
                            + (item.quantity() + more)
                            + " in all."))),
        share(1));
  }

  private Finding warning(String code, int more, String text) {
    return Finding.of(Finding.Kind.WARNING, code, text)
        .with(Map.of("item", item.id(), "added", more));
  }

  private static double price(Shipment result) {
    return result.trips().stream()
        .flatMap(trip -> trip.plan().problem().vehicles().stream().limit(1))
        .mapToDouble(Vehicle::cost)
        .sum();
  }

  /** Returns how many more the vehicles' volume and payload allow. */
  private int most(Shipment result) {
    List<Container> spaces =
        result.trips().stream().map(trip -> trip.plan().problem().container()).toList();
    return (int)
        Math.min(
            room(item -> 1, Limits.BOXES),
            Math.min(
                room(Item::volume, spaces.stream().mapToDouble(Container::volume).sum()),
                room(Item::weight, spaces.stream().mapToDouble(Container::maxWeight).sum())));
  }

  private double room(ToDoubleFunction<Item> size, double capacity) {
    double one =
        IntStream.range(0, unit.items().size())
            .mapToDouble(
                i ->
                    unit.each().get(i) * size.applyAsDouble(order.items().get(unit.items().get(i))))
            .sum();
    return one == 0
        ? Double.POSITIVE_INFINITY
        : (capacity
                    - order.items().stream()
                        .mapToDouble(each -> each.quantity() * size.applyAsDouble(each))
                        .sum())
                / one
            + 1e-9;
  }

  private Problem raised(int more) {
    int[] counts = order.items().stream().mapToInt(Item::quantity).toArray();
    unit.put(unit.count() + more, counts);
    return order.toBuilder()
        .items(
            IntStream.range(0, counts.length)
                .mapToObj(i -> order.items().get(i).quantity(counts[i]))
                .toList())
        .build();
  }

  /** Returns a share of the time that is left. Each search has the whole of an effort. */
  private Budget share(double share) {
    return budget
        .time()
        .map(
            time ->
                budget.time(
                    Duration.ofNanos(
                        Math.max(
                            1_000_000,
                            (long)
                                (share
                                    * (double) (time.toNanos() - (System.nanoTime() - start)))))))
        .orElse(budget);
  }
}
