package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Pallet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.io.Source;
import ccl.api.pallets.BuiltPallet;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Application;
import ccl.runtime.Content;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.Editor;
import ccl.runtime.host.Services;
import ccl.runtime.text.Face;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature with every other, on random days. */
class WholeDayTest {
  private static final Application APPLICATION = new Application(Services.onClassPath());
  private static final Planner PLANNER = Planner.create();
  private static final Editor EDITOR = new Editor(APPLICATION.services(), Face.OPTIONS);
  private static final Budget BUDGET = Budget.ofEffort(30).threads(1);
  private static final List<Operation> COMMANDS =
      List.of(Operation.SOLVE, Operation.CHECK, Operation.PACK, Operation.ROUTE, Operation.ROUTE);

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("days", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noCombinationIsRefusedAndNoCartonIsLostOrChangesItsStop(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Operation command = pick(random, COMMANDS);
    RoutingProblem day = day(random);
    Shipment shipment = reopened(run(command, Shipment.of(day)), day.cargo()).places(day);

    for (int round = 0; round < 2 && !shipment.trips().isEmpty(); round++) {
      shipment = edited(random, fixed(random, shipment));
      List<Trip> before = shipment.trips();
      // One vehicle may become a fleet, and a packed fleet may be routed.
      command = random.nextInt(5) == 0 ? Operation.ROUTE : command;
      Shipment result =
          reopened(
              run(command, random.nextInt(6) == 0 ? shipment.afresh() : shipment),
              shipment.order());
      for (Trip trip : before.stream().filter(each -> !each.fixed().isEmpty()).toList()) {
        Plan now = result.trip(trip.number()).plan();
        assertThat(now.placements().subList(0, trip.aboard().size())).isEqualTo(trip.aboard());
        assertThat(now.placements()).containsAll(trip.pinned());
        assertThat(now.hasDeparted()).isEqualTo(trip.hasDeparted());
        assertThat(now.placements().size() == trip.aboard().size() || !trip.hasDeparted()).isTrue();
      }
      shipment = result.places(shipment.places().orElseThrow());
    }
  }

  private static Shipment run(Operation command, Shipment shipment) {
    return APPLICATION.run(command, new Order(shipment, "", false), BUDGET);
  }

  private static <T> T pick(Random random, List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private static RoutingProblem day(Random random) {
    int stops = 2 + random.nextInt(5);
    Container truck = Container.of(400 + 100 * random.nextInt(3), 245, 220).maxWeight(2500);
    Problem.Builder order =
        Problem.builder()
            .name("Day")
            .container(truck)
            .profile(pick(random, List.of("realistic", "realistic", "fog")))
            .route(IntStream.rangeClosed(1, stops).mapToObj(stop -> "S" + stop).toList());
    boolean chilled = random.nextBoolean();
    if (chilled) {
      order.rule("chilled");
    }
    if (random.nextBoolean()) {
      order.pallet(
          Pallet.of(120, 80, 150)
              .deck(15)
              .tare(25)
              .maxWeight(800)
              .stackable(random.nextInt(4) > 0));
    }
    if (random.nextBoolean()) {
      Container reefer =
          truck.kind(
              VehicleKind.UNKNOWN.with("reefer", true).tare(4000).rule("floor-only", Map.of()));
      order
          .container(reefer)
          .vehicles(
              List.of(
                  Vehicle.of("reefer", reefer).cost(120).count(2),
                  Vehicle.of(
                          "van",
                          Container.of(300, 170, 180)
                              .maxWeight(900)
                              .kind(VehicleKind.UNKNOWN.withoutRule("fragility")))
                      .cost(random.nextInt(2) * 70)));
    }
    for (int stop = 1; stop <= stops; stop++) {
      for (int line = random.nextInt(2); line < 2; line++) {
        Item item =
            Item.of(
                    "goods " + stop + "." + line,
                    pick(random, List.of(40, 60, 130)),
                    40,
                    20 + 10 * random.nextInt(4))
                .stop(stop)
                .quantity(1 + random.nextInt(24))
                .weight(5 + random.nextInt(30));
        order.item(
            switch (random.nextInt(14)) {
              case 0 -> item.with("fragile", true).quantity(3);
              case 3, 4 ->
                  Item.cylinder(item.id(), pick(random, List.of(30, 65)), 60)
                      .stop(stop)
                      .quantity(2 * item.quantity())
                      .weight(item.weight());
              case 5, 6 -> item.with(Item.PRIORITY, 1 + random.nextInt(2));
              case 7 -> item.with(Item.PALLET_GROUP, "frozen");
              case 8, 9, 10 -> item.with(Item.SET, "set " + stop).quantity(6 * (1 + line));
              case 1 -> chilled ? item.with("chilled", true) : item;
              case 2 -> item.with(Item.AS_IS, true).quantity(2);
              default -> item.data("order", "N" + stop);
            });
      }
    }
    return RoutingProblem.ofPoints(
        order.build(),
        IntStream.rangeClosed(0, stops)
            .mapToObj(place -> new RoutingProblem.Point(random.nextInt(60), random.nextInt(60)))
            .toList());
  }

  private static Shipment fixed(Random random, Shipment shipment) {
    Trip trip = pick(random, shipment.trips());
    int boxes = trip.plan().placements().size();
    if (boxes == 0 || trip.hasDeparted()) {
      return shipment;
    }
    Edit edit =
        switch (random.nextInt(4)) {
          case 0 -> new Edit.Pin(List.of(1 + random.nextInt(boxes)));
          case 1 -> new Edit.AtStep(1 + random.nextInt(trip.plan().steps().size() + 1));
          case 2 ->
              shipment.fleet().isPresent() ? new Edit.Depart(true) : new Edit.Aboard(boxes / 2);
          default -> new Edit.Unpin(List.of());
        };
    return EDITOR.apply(shipment, OptionalInt.of(trip.number()), edit).shipment();
  }

  /** Makes an edit that does not contradict what is fixed. */
  private static Shipment edited(Random random, Shipment shipment) {
    Problem order = shipment.order();
    Item line = pick(random, order.items());
    String stop = order.stopName(line.stop());
    String name = "late " + random.nextInt(1_000_000);
    boolean free =
        shipment.trips().stream()
            .noneMatch(
                trip ->
                    trip.plan().problem().items().stream()
                        .anyMatch(
                            item ->
                                trip.plan().problem().stopName(item.stop()).equals(stop)
                                    && trip.fixed().stream()
                                        .anyMatch(box -> box.item().equals(item.id()))));
    int kind = random.nextInt(free && order.items().size() > 2 ? 7 : 4);
    if (kind == 6
        && shipment.fleet().isPresent()
        && shipment.left().isEmpty()
        && shipment.order().vehicles().isEmpty()) {
      return shipment.assign(stop, Shipment.NEW_VEHICLE);
    }
    List<Edit> edits =
        switch (kind) {
          case 0 ->
              List.of(
                  new Edit.ChangeLine(line.id(), List.of("quantity=+" + (1 + random.nextInt(30)))));
          case 1 -> List.of(new Edit.AddLine(name, Optional.of(line.id()), List.of("quantity=3")));
          case 2 ->
              List.of(
                  new Edit.AddStop(
                      name,
                      Optional.empty(),
                      Optional.of("30,31"),
                      Optional.empty(),
                      Optional.empty()),
                  new Edit.AddLine(
                      name,
                      Optional.empty(),
                      List.of("size=50x40x30", "weight=9", "quantity=5", "stop=" + name)));
          case 3 -> List.of(new Edit.ChangeLine(line.id(), List.of("id=" + name)));
          case 4 -> List.of(new Edit.ChangeLine(line.id(), List.of("height=45", "quantity=2")));
          default ->
              List.of(
                  random.nextBoolean() || order.route().size() < 3
                      ? new Edit.RemoveLine(line.id())
                      : new Edit.DropStop(stop));
        };
    Shipment edited = shipment;
    for (Edit edit : edits) {
      edited = EDITOR.apply(edited, OptionalInt.empty(), edit).shipment();
    }
    return random.nextInt(4) == 0 ? PLANNER.review(edited) : edited;
  }

  /**
   * Stores a result and opens it again. It must be valid, and hold each carton once, for its own
   * stop.
   */
  private static Shipment reopened(Shipment result, Problem order) {
    Shipment opened =
        APPLICATION
            .stored()
            .require(
                Source.of(
                    "day.json", Content.of(result).bytes(APPLICATION.formats().exporter("json"))));
    assertThat(APPLICATION.stored().verify(opened, "")).isEmpty();
    Map<String, Map<String, Integer>> pallets = new HashMap<>();
    opened
        .pallets()
        .map(BuiltPallet::in)
        .orElse(List.of())
        .forEach(kind -> pallets.put(kind.name(), kind.contents()));
    Map<String, Integer> found = new HashMap<>();
    for (Trip trip : opened.trips()) {
      trip.plan()
          .placements()
          .forEach(box -> count(found, pallets, trip.plan().problem(), box.item(), 1));
      assertThat(APPLICATION.stored().verify(opened.only(trip.number()), "")).isEmpty();
      boolean cold = trip.plan().problem().container().kind().attributes().containsKey("reefer");
      assertThat(trip.plan().placements())
          .allMatch(
              box ->
                  cold
                      || order.items().stream()
                          .noneMatch(
                              item ->
                                  item.attributes().containsKey("chilled")
                                      && pallets
                                          .getOrDefault(box.item(), Map.of(box.item(), 1))
                                          .containsKey(item.id())));
    }
    opened
        .left()
        .forEach(left -> count(found, pallets, opened.cargo(), left.item(), left.quantity()));
    assertThat(found)
        .isEqualTo(
            order.items().stream()
                .collect(
                    Collectors.toMap(
                        item -> item.id() + " for " + order.stopName(item.stop()),
                        Item::quantity)));
    return opened;
  }

  private static void count(
      Map<String, Integer> found,
      Map<String, Map<String, Integer>> pallets,
      Problem cargo,
      String id,
      int quantity) {
    String stop =
        cargo.stopName(
            cargo.items().stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow()
                .stop());
    pallets
        .getOrDefault(id, Map.of(id, 1))
        .forEach(
            (carton, each) -> found.merge(carton + " for " + stop, each * quantity, Integer::sum));
  }
}
