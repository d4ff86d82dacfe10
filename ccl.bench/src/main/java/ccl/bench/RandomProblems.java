package ccl.bench;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Makes problems that use every field and every rule, each from a seed. */
final class RandomProblems {
  static final List<String> PROFILES = List.of("basic", "realistic", "fog", "aarstiderne");
  static final List<String> STRATEGIES =
      List.of("auto", "first-fit", "best-fit", "tree", "ruin-recreate");

  private static final List<String> HINT_FREE =
      List.of("misleading", "nothing-on-light", "lengthwise", "columns-only", "three-high");

  private final SplittableRandom random;
  private final double unit;

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
    unit = pick(List.of(1.0, 1.0, 10.0, 0.125, 0.001, 1234.567));
  }

  static Problem of(long seed) {
    return new RandomProblems(seed).problem();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private double length(int low, int high) {
    return unit * random.nextInt(low, high + 1);
  }

  private Problem problem() {
    Container container = container();
    Problem.Builder problem = Problem.builder().profile(pick(PROFILES)).container(container);
    int stops = pick(List.of(1, 2, 3, 8));
    boolean weighed = !oneIn(5);
    boolean valued = oneIn(6);
    int most = pick(List.of(1, 2, 4, 12));
    for (int row = random.nextInt(1, 10); row > 0; row--) {
      Item item =
          item("item " + row)
              .quantity(random.nextInt(1, most + 1))
              .stop(random.nextInt(1, stops + 1))
              .weight(weighed && !oneIn(8) ? random.nextInt(1, 400) / 10.0 : 0);
      problem.item(valued ? item.value(random.nextInt(100)) : item);
    }
    rules(problem, container);
    Problem plain = problem.build();
    return oneIn(3) ? asShippersHaveIt(plain) : plain;
  }

  private Problem asShippersHaveIt(Problem plain) {
    List<Item> items = new ArrayList<>();
    for (Item box : plain.items()) {
      Item item =
          oneIn(3)
              ? Item.cylinder(box.id(), box.width(), box.height())
                  .quantity(box.quantity() * random.nextInt(1, 4))
                  .stop(box.stop())
                  .weight(box.weight())
                  .with(box.attributes())
              : box;
      item = oneIn(3) ? item.with(Item.PRIORITY, random.nextInt(1, 4)) : item;
      item = oneIn(4) ? item.with(Item.SET, pick(List.of("pump", "bed"))) : item;
      item = oneIn(4) ? item.with(Item.PALLET_GROUP, "chilled") : item;
      items.add(oneIn(4) ? item.with("ownKindOnly", true) : item);
    }
    Problem.Builder problem = plain.toBuilder().items(items);
    if (oneIn(4)) {
      problem.rule("own-kind");
    }
    if (oneIn(4)) {
      problem.rule("floor-load", Map.of("max", random.nextInt(10, 150), "stretch", length(1, 12)));
    }
    if (oneIn(6)) {
      problem.rule("side-unloading", Map.of("sides", pick(List.of("top", "rear,top"))));
    }
    return problem.build();
  }

  private Container container() {
    Container container = Container.of(length(20, 60), length(10, 25), length(10, 25));
    container = oneIn(3) ? container.maxWeight(random.nextInt(20, 600)) : container;
    container = oneIn(5) ? container.door(new Door(length(8, 25), length(8, 25))) : container;
    if (!oneIn(4)) {
      return container;
    }
    Obstacle arch =
        new Obstacle(length(0, 10), 0, 0, length(2, 10), length(1, 4), length(1, 4), !oneIn(3));
    Obstacle cooler =
        new Obstacle(
            0, length(4, 5), length(4, 6), length(1, 8), length(1, 5), length(1, 4), oneIn(2));
    return container.obstacles(oneIn(2) ? List.of(arch) : List.of(arch, cooler));
  }

  private Item item(String id) {
    // Sizes from a short list meet exactly, as crates do.
    DoubleSupplier side = oneIn(2) ? () -> length(2, 16) : () -> unit * pick(List.of(4, 6, 8, 12));
    Item item =
        Item.of(id, side.getAsDouble(), side.getAsDouble(), side.getAsDouble()).turn(!oneIn(5));
    item =
        oneIn(3)
            ? item.vertical(
                EnumSet.of(pick(List.of(Dimension.values())), pick(List.of(Dimension.values()))))
            : item;
    item = oneIn(5) ? item.with("fragile", true) : item;
    item = oneIn(3) ? item.with("lid", true) : item;
    item = oneIn(5) ? item.with("floorOnly", true) : item;
    item = oneIn(4) ? item.with("maxStack", random.nextInt(1, 4)) : item;
    item = oneIn(5) ? item.with("clearance", length(0, 3)) : item;
    item = oneIn(4) ? item.with("group", "food") : item;
    item =
        oneIn(5) ? item.with("apartFrom", pick(List.of("food", "item 1", "item 2, food"))) : item;
    item = oneIn(4) ? item.with("maxLoad", random.nextInt(60)) : item;
    return oneIn(6) ? item.with("maxPressure", random.nextInt(20) / 10.0 / unit / unit) : item;
  }

  private void rules(Problem.Builder problem, Container container) {
    Map<String, Map<String, ?>> extras = new LinkedHashMap<>();
    extras.put("partial-support", Map.of("min", pick(List.of(0.0, 0.3, 0.6, 0.8, 1.0))));
    extras.put(
        "side-unloading",
        Map.of("sides", pick(List.of("left", "rear", "rear,right", "left,right"))));
    extras.put("fragility", Map.of("fragileOnFragile", oneIn(2)));
    extras.put("reach", Map.of("max", length(0, 20)));
    extras.put("crate-stacking", Map.of("maxStack", random.nextInt(1, 5)));
    extras.put("balance", Map.of("along", List.of(0.2, 0.7), "across", List.of(0.4, 0.6)));
    extras.put(
        "axle-load",
        Map.of(
            "front",
            Map.of("x", length(-5, 5), "max", random.nextInt(30, 300)),
            "rear",
            oneIn(4)
                ? Map.of("x", length(12, 20), "max", 400, "min", 1)
                : Map.of("x", container.length(), "max", random.nextInt(30, 400))));
    extras.put("apart", Map.of("gap", length(0, 8)));
    List.of(
            "load-bearing",
            "no-tipping",
            "rear-unloading",
            "whole-stops",
            "floor-only",
            "stack-height",
            "clearance")
        .forEach(rule -> extras.put(rule, Map.of()));
    extras.forEach(
        (rule, settings) -> {
          if (oneIn(8)) {
            problem.rule(rule, settings);
          }
        });
    if (oneIn(4)) {
      problem.rule(pick(HINT_FREE));
    }
    if (oneIn(10)) {
      problem.withoutRule("full-support");
    }
    for (String preference : List.of("steady", "short", "even", "centred:20", "together:false")) {
      if (oneIn(8)) {
        problem.prefer(preference);
      }
    }
  }
}
