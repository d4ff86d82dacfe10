package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.io.ProductList;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.runtime.Application;
import ccl.runtime.host.Services;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cylinders, priorities, sets and product lists, from a sheet through every stage. */
class ShippersCargoTest {
  private static final Application APPLICATION = new Application(Services.onClassPath());
  private static final Planner PLANNER = Planner.create();
  private static final Solver SOLVER = Solver.create();
  private static final Budget BUDGET = Budget.ofEffort(200).threads(1);
  private static final Container VAN = Container.of(100, 40, 40);
  private static final Pallet EURO = Pallet.of(120, 80, 100).deck(15);
  private static final String PRODUCTS =
      """
      Sizes in mm
      SKU;Name;Length;Width;Height;Weight (kg);Quantity
      007;Lamp;300;200;100;2;99
      7;Shade;400;400;300;1;5
      """;

  private static Source sheet(String name, String text) {
    return Source.of(name, text.getBytes(UTF_8));
  }

  private static Problem read(Source sheet) {
    return APPLICATION
        .formats()
        .importer(sheet)
        .read(sheet.container(APPLICATION.container("20ft")));
  }

  private static Problem withProducts(String order, String products) {
    return read(
        sheet("order.csv", order)
            .products(new ProductList("products", sheet("products.csv", products))));
  }

  private static Problem.Builder order(Container space, Item... items) {
    return Problem.builder().container(space).items(List.of(items));
  }

  private static Item slice(String id, int length) {
    return Item.of(id, length, 40, 40).turn(false);
  }

  @Test
  void aSheetGivesCylindersPrioritiesSetsAndGroups() {
    Problem order =
        read(
            sheet(
                "order.csv",
                """
                Item,Diameter (mm),Length (mm),Width (mm),Height (mm),Priority,Set,Temperature,Tiltable
                Drum,600,,,880,high,K1,Chilled,yes
                Boxed wheel,500,550,520,200,2.0,,,
                Carton,,600,400,400,soon,,,
                """));

    assertThat(order.items()).map(Item::isCylinder).containsExactly(true, false, false);
    assertThat(order.items()).map(item -> item.priority().orElse(0)).containsExactly(1, 2, 0);
    assertThat(List.of(order.items().get(0).set(), order.items().get(0).palletGroup()))
        .containsExactly("K1", "chilled");
    assertThat(order.warnings()).anyMatch(warning -> warning.contains("priority in row 4"));
  }

  @Test
  void aCylinderInJsonNeedsNoLengthAndMayNotLie() {
    String json = "{\"container\": \"20ft\", \"items\": [{\"diameter\": 60, \"height\": 88%s}]}";

    assertThat(read(sheet("order.json", json.replace("%s", ""))).items())
        .containsExactly(Item.cylinder("1", 60, 88));
    assertThatThrownBy(
            () -> read(sheet("order.json", json.replace("%s", ", \"vertical\": \"any\""))))
        .hasMessageContaining("stands on its end");
  }

  @Test
  void anOrderTakesItsSizesFromAListAndKeepsItsOwnQuantitiesAndWeights() {
    Problem order = withProducts("SKU,Qty,Weight (kg)\n007,3,\n7,2,1.5\nTotal,5,\n", PRODUCTS);

    assertThat(order.items())
        .map(item -> List.of(item.id(), item.quantity(), item.length(), item.weight()))
        .containsExactly(List.of("007", 3, 300.0, 2.0), List.of("7", 2, 400.0, 1.5));
  }

  @Test
  void anArticleThatTheListLacksOrHasTwiceIsRefusedByItsRow() {
    assertThatThrownBy(() -> withProducts("SKU,Qty\n7,1\n07,1\n", PRODUCTS))
        .hasMessageContainingAll("row 3", "\"07\"", "leading zeros count");
    assertThatThrownBy(() -> withProducts("SKU,Qty\n7,1\n", PRODUCTS + "7;Shade;500;400;300;1;5\n"))
        .hasMessageContainingAll("row 2", "which differ");
  }

  @Test
  void fillingUpSaysHowManyMoreAndAddsNoVehicle() {
    Shipment order =
        Shipment.of(order(VAN, slice("crate", 70).quantity(2), slice("tin", 10)).build());

    Shipment filled = PLANNER.pack(order.fillUp("tin"), BUDGET);

    assertThat(filled.trips()).hasSize(2);
    assertThat(filled.order().items()).map(Item::quantity).containsExactly(2, 6);
    assertThat(filled.fleet().orElseThrow().warnings())
        .containsExactly("Filled up with 5 more of \"tin\": 6 in all.");
    assertThat(PLANNER.solve(order.fillUp("tin"), BUDGET).plan(1).warnings())
        .anyMatch(warning -> warning.contains("not all loaded"));
  }

  private static Shipment day(Item... items) {
    Problem order =
        order(VAN, items)
            .vehicles(List.of(Vehicle.of("van", VAN).count(1)))
            .route(Stream.of(items).map(Item::id).toList())
            .build();
    return Shipment.of(
        RoutingProblem.ofPoints(
            order,
            IntStream.rangeClosed(0, items.length)
                .mapToObj(place -> new RoutingProblem.Point(place * place, 0))
                .toList()));
  }

  @Test
  void aRouteServesOneUrgentOrValuableStopBeforeSeveralOthers() {
    Item[] items = {
      slice("a", 30),
      slice("b", 30).stop(2),
      slice("c", 30).stop(3),
      slice("far", 90).stop(4).with(Item.PRIORITY, 1)
    };
    assertThat(PLANNER.route(day(items), BUDGET).left())
        .map(Leftover::item)
        .containsExactly("a", "b", "c");

    items[3] = slice("far", 90).stop(4).value(100);
    assertThat(PLANNER.route(day(items), BUDGET).left())
        .map(Leftover::item)
        .containsExactly("a", "b", "c");
  }

  @Test
  void anUrgentLateCallTakesThePlaceOfAStopThatCanWait() {
    Item[] first = {slice("a", 50).with(Item.PRIORITY, 2), slice("b", 50).stop(2)};
    Shipment planned = PLANNER.route(day(first), BUDGET);
    Shipment call = day(first[0], first[1], slice("urgent", 40).stop(3).with(Item.PRIORITY, 1));

    Shipment changed =
        PLANNER.route(planned.order(call.order()).places(call.places().orElseThrow()), BUDGET);

    assertThat(changed.left())
        .containsExactly(new Leftover("b", 1, "its place has gone to more urgent cargo"));
  }

  @Test
  void groupsAndGoodsThatKeepApartGetTheirOwnPallets() {
    Item carton = Item.of("bread", 40, 30, 20);
    Problem order =
        order(
                VAN,
                carton,
                carton.renamed("milk").with(Item.PALLET_GROUP, "chilled"),
                carton.renamed("bleach").with("apartFrom", "bread"))
            .rule("apart")
            .pallet(EURO)
            .build();

    assertThat(PLANNER.palletise(Shipment.of(order), BUDGET).fleet().orElseThrow().plans())
        .hasSize(3);
  }

  @Test
  void cylindersNestOnAPallet() {
    Problem order = order(VAN, Item.cylinder("pail", 30, 50).quantity(18)).pallet(EURO).build();

    assertThat(PLANNER.palletise(Shipment.of(order), BUDGET).fleet().orElseThrow().plans())
        .hasSize(1);
  }

  @Test
  void vehiclesShareALargeSetOnPalletsInWholeSets() {
    Problem order =
        order(
                Container.of(360, 240, 120),
                Item.of("frame", 60, 40, 50).quantity(60).with(Item.SET, "bed"),
                Item.of("slats", 40, 40, 50).quantity(120).with(Item.SET, "bed"))
            .pallet(EURO)
            .build();

    Shipment packed = PLANNER.pack(Shipment.of(order), BUDGET);

    assertThat(packed.left()).isEmpty();
    assertThat(packed.trips())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            trip -> {
              List<Item> cartons =
                  packed
                      .plan(trip.number())
                      .pallets()
                      .orElseThrow()
                      .problem()
                      .orElseThrow()
                      .items();
              assertThat(cartons.get(1).quantity()).isEqualTo(2 * cartons.get(0).quantity());
            });
  }

  @Test
  void rollCagesStandOnTheFloorAndCarryNothing() {
    Problem order =
        order(Container.of(120, 160, 300), Item.of("crate", 60, 40, 50).weight(5).quantity(32))
            .pallet(EURO.stackable(false))
            .build();

    assertThat(PLANNER.solve(Shipment.of(order), BUDGET).plan(1).placements())
        .hasSize(2)
        .allMatch(box -> box.z() == 0);
  }

  @Test
  void theFloorsLimitHoldsOnEveryMetre() {
    Problem order =
        order(Container.of(300, 200, 200), Item.of("coil", 100, 100, 100).weight(2000).quantity(6))
            .rule("floor-load", Map.of("max", 3000))
            .build();
    List<Placement> halfOverlapping =
        List.of(
            new Placement("coil", 0, 0, 0, 100, 100, 100),
            new Placement("coil", 50, 100, 0, 100, 100, 100));
    List<Placement> nearer =
        List.of(halfOverlapping.get(0), new Placement("coil", 49, 100, 0, 100, 100, 100));

    assertThat(SOLVER.solve(order, BUDGET).placements()).hasSizeBetween(3, 4);
    assertThat(SOLVER.review(Plan.builder(order).placements(halfOverlapping).build()).faults())
        .isEmpty();
    assertThat(SOLVER.review(Plan.builder(order).placements(nearer).build()).faults())
        .map(Violation::rule)
        .containsExactly("floor-load");
  }

  @Test
  void aCraneReachesAnEarlierStopBetweenLaterOnes() {
    Problem.Builder order = order(VAN, slice("late", 30).stop(2).quantity(2), slice("early", 30));
    List<Placement> load =
        List.of(
            new Placement("late", 0, 0, 0, 30, 40, 40),
            new Placement("late", 60, 0, 0, 30, 40, 40),
            new Placement("early", 30, 0, 0, 30, 40, 40));

    assertThat(
            SOLVER.verify(
                Plan.builder(order.rule("side-unloading", Map.of("sides", "rear")).build())
                    .placements(load)
                    .build()))
        .isNotEmpty();
    assertThat(
            SOLVER.verify(
                Plan.builder(order.rule("side-unloading", Map.of("sides", "rear,top")).build())
                    .placements(load)
                    .build()))
        .isEmpty();
  }

  @Test
  void anItemCarriesOnlyItsOwnKind() {
    Item drum = Item.of("drum", 40, 40, 40).with("ownKindOnly", true).with("floorOnly", true);
    Container tower = Container.of(40, 40, 80);

    assertThat(
            SOLVER.check(order(tower, drum.quantity(2)).rule("own-kind").build(), BUDGET).verdict())
        .isEqualTo(Verdict.FITS);
    assertThat(
            SOLVER
                .check(
                    order(tower, drum, Item.of("box", 40, 40, 30))
                        .rule("own-kind")
                        .rule("floor-only")
                        .build(),
                    BUDGET)
                .verdict())
        .isEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void packFindsAMixWhosePayloadIsJustEnough() {
    Problem order =
        order(
                VAN,
                slice("ingot", 5).weight(30).quantity(10),
                slice("foam", 15).weight(10).quantity(10))
            .vehicles(
                List.of(
                    Vehicle.of("small", Container.of(40, 40, 40).maxWeight(250)).cost(60),
                    Vehicle.of("large", Container.of(110, 40, 40).maxWeight(200)).cost(100)))
            .build();

    assertThat(SOLVER.pack(order, BUDGET.effort(2000)).cost()).hasValue(200);
  }
}
