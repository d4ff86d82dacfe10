package ccl.bench;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Makes the orders that the measurements run on, each from a seed. */
final class Orders {
  private Orders() {}

  /** Cartons that would just fill a 20 ft container, in the manner of Bischoff and Ratcliff. */
  static Problem cartons(long seed, int kinds) {
    SplittableRandom random = new SplittableRandom(seed);
    Container container = Container.of(587, 233, 220);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < kinds; i++) {
      items.add(
          Item.of(
                  "carton " + i,
                  random.nextInt(30, 121),
                  random.nextInt(25, 101),
                  random.nextInt(20, 81))
              .vertical(EnumSet.allOf(Dimension.class)));
    }
    double volume = items.stream().mapToDouble(Item::volume).sum();
    for (int i = random.nextInt(kinds);
        volume + items.get(i).volume() <= container.volume();
        i = random.nextInt(kinds)) {
      volume += items.get(i).volume();
      items.set(i, items.get(i).quantity(items.get(i).quantity() + 1));
    }
    return Problem.builder().container(container).items(items).build();
  }

  /**
   * Customers with one to three large boxes each, in the manner of Gendreau, Iori, Laporte and
   * Martello.
   */
  static Problem customers(long seed, int stops, double scale) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(60, 25, 30).maxWeight(600))
            .rule("partial-support")
            .rule("fragility", Map.of("fragileOnFragile", true));
    for (int stop = 1; stop <= stops; stop++) {
      for (int box = random.nextInt(1, 4); box > 0; box--) {
        problem.item(
            Item.of(
                    stop + "/" + box,
                    Math.rint(scale * random.nextInt(12, 37)),
                    Math.rint(scale * random.nextInt(5, 16)),
                    Math.rint(scale * random.nextInt(6, 19)))
                .stop(stop)
                .weight(random.nextInt(3, 15))
                .with("fragile", random.nextInt(4) == 0));
      }
    }
    return problem.build();
  }

  /** Parcels of 200 kinds for 50 stops, with a little more volume than a trailer has. */
  static Problem parcels(int boxes) {
    SplittableRandom random = new SplittableRandom(1);
    Container container = Container.of(13_600, 2450, 2700);
    double side = Math.cbrt(1.05 * container.volume() / boxes);
    Problem.Builder problem =
        Problem.builder().units(new Units(LengthUnit.MM, WeightUnit.KG)).container(container);
    IntSupplier size = () -> (int) Math.round(side * random.nextDouble(0.6, 1.4));
    for (int kind = 0; kind < 200; kind++) {
      problem.item(
          Item.of("parcel " + kind, size.getAsInt(), size.getAsInt(), size.getAsInt())
              .quantity(boxes / 200)
              .stop(1 + kind % 50));
    }
    return problem.build();
  }

  /** A day of deliveries around a depot, with one to three lines of cartons for each stop. */
  static RoutingProblem day(long seed, int stops, Container vehicle) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder cargo = Problem.builder().container(vehicle);
    List<RoutingProblem.Point> places = new ArrayList<>(List.of(new RoutingProblem.Point(50, 50)));
    for (int stop = 1; stop <= stops; stop++) {
      places.add(new RoutingProblem.Point(random.nextInt(100), random.nextInt(100)));
      for (int line = random.nextInt(1, 4); line > 0; line--) {
        cargo.item(
            Item.of(
                    stop + "/" + line,
                    10 * random.nextInt(4, 13),
                    10 * random.nextInt(3, 9),
                    10 * random.nextInt(3, 10))
                .quantity(random.nextInt(1, 5))
                .weight(random.nextInt(5, 60))
                .stop(stop));
      }
    }
    cargo.route(IntStream.rangeClosed(1, stops).mapToObj(stop -> "Stop " + stop).toList());
    return RoutingProblem.ofPoints(cargo.build(), places);
  }

  /** A grocer's cartons of many articles for three stops, to go on euro pallets. */
  static Problem groceries(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(1360, 245, 270))
            .rule("partial-support")
            .pallet(Pallet.of(120, 80, 160).deck(14.4).tare(25));
    for (int article = 0; article < 18; article++) {
      problem.item(
          Item.of(
                  "article " + article,
                  random.nextInt(25, 61),
                  random.nextInt(20, 41),
                  random.nextInt(15, 41))
              .quantity(random.nextInt(5, 60))
              .weight(random.nextInt(3, 13))
              .stop(1 + article % 3));
    }
    return problem.build();
  }

  /**
   * Stacks of a few sizes that carry nothing, which fill two lanes of a trailer under axle limits.
   */
  static Problem stacks(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] sizes = {
      {120, 100},
      {120, 80},
      {random.nextInt(123, 141), random.nextInt(95, 104)},
      {160, 120},
      {80, 60}
    };
    Problem.Builder problem =
        Problem.builder()
            .container(Container.of(1350, 244, 270))
            .rule(
                "axle-load",
                Map.of(
                    "front",
                    Map.of("x", 167, "max", 9000),
                    "rear",
                    Map.of("x", 930, "max", 26_000)));
    for (int lane = 0; lane < 2; lane++) {
      for (int x = 0, tries = 0; tries < 60; tries++) {
        int[] size = sizes[random.nextInt(3) == 0 ? random.nextInt(sizes.length) : 0];
        int along = size[0] <= 122 ? size[1] : size[0];
        if (x + along <= 1350) {
          problem.item(
              Item.of(lane + "/" + x, size[0], size[1], 190).weight(random.nextInt(500, 1200)));
          x += along;
        }
      }
    }
    return problem.build();
  }
}
