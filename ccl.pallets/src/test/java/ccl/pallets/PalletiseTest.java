package ccl.pallets;

import static ccl.pallets.Orders.BUDGET;
import static ccl.pallets.Orders.EURO;
import static ccl.pallets.Orders.PALLETISER;
import static ccl.pallets.Orders.SOLVER;
import static ccl.pallets.Orders.cartons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PalletiseTest {
  private static List<BuiltPallet> built(Problem.Builder order) {
    return BuiltPallet.in(PALLETISER.palletise(order.build(), BUDGET));
  }

  private static int count(List<BuiltPallet> pallets) {
    return pallets.stream().mapToInt(BuiltPallet::count).sum();
  }

  @Test
  void fullPalletsOfOneArticleComeFirstAndTheRestIsHeavyBelow() {
    List<BuiltPallet> pallets =
        built(Orders.of(cartons("light", 20, 2, 64 + 24), cartons("heavy", 20, 12, 2 * 64 + 16)));

    assertThat(pallets)
        .extracting(BuiltPallet::name, BuiltPallet::count, BuiltPallet::height, BuiltPallet::weight)
        .containsExactly(
            tuple("P1 heavy", 2, 175.0, 793.0),
            tuple("P2 light", 1, 175.0, 153.0),
            tuple("P3 mixed", 1, 115.0, 265.0));
    assertThat(pallets.get(2).contents().keySet()).containsExactly("heavy", "light");
    assertThat(pallets.get(2).layers()).hasSize(5).allMatch(layer -> layer.size() == 8);
  }

  @Test
  void aFewHeavyCartonsDoNotGoOnLayersOfLightOnes() {
    BuiltPallet pallet =
        built(Orders.of(cartons("light", 20, 3, 28), cartons("heavy", 20, 12, 4))).get(0);

    assertThat(pallet.height()).isEqualTo(95);
    assertThat(pallet.plan().placements())
        .filteredOn(box -> box.item().equals("heavy"))
        .hasSize(4)
        .allMatch(box -> box.z() == 0);
  }

  @Test
  void theLayersOfAFullPalletInterlock() {
    List<List<Placement>> layers =
        built(Orders.of(Item.of("water", 36, 24, 32).weight(13).quantity(50))).get(0).layers();

    assertThat(bases(layers.get(1))).isNotEqualTo(bases(layers.get(0)));
    assertThat(bases(layers.get(2))).isEqualTo(bases(layers.get(0)));
  }

  private static List<List<Double>> bases(List<Placement> layer) {
    return layer.stream().map(box -> List.of(box.x(), box.y(), box.dx())).toList();
  }

  @Test
  void eachPalletIsForOneStop() {
    assertThat(
            built(
                Orders.of(cartons("a", 20, 5, 3).stop(2), cartons("b", 20, 5, 3))
                    .route(List.of("Ry", "Aars"))))
        .extracting(BuiltPallet::stop, BuiltPallet::contents)
        .containsExactly(tuple("Ry", Map.of("b", 3)), tuple("Aars", Map.of("a", 3)));
  }

  @Test
  void thickAndThinLayersShareAPalletWhereThatSavesOne() {
    // Alone, two thick layers or three thin ones fill a pallet. One and two fill it exactly.
    assertThat(
            count(
                built(Orders.of(cartons("thick", 70, 10, 6 * 8), cartons("thin", 45, 7, 12 * 8)))))
        .isEqualTo(6);
  }

  @Test
  void fullPalletsAreToppedUpOnlyWhereThatSavesOne() {
    // Six layers weigh 912, and four more cartons reach the limit.
    assertThat(count(built(Orders.of(cartons("tins", 20, 19, 3 * 52))))).isEqualTo(3);
    assertThat(built(Orders.of(cartons("tins", 20, 19, 3 * 52 + 1))))
        .extracting(BuiltPallet::count, pallet -> pallet.plan().placements().size())
        .containsExactly(tuple(3, 48), tuple(1, 13));
  }

  @Test
  void anOverhangIsUsedOnlyWhereALayerGainsByIt() {
    Item wide = Item.of("wide", 41, 41, 40).quantity(24);

    assertThat(count(built(Orders.of(wide)))).isEqualTo(3);
    assertThat(built(Orders.of(wide, cartons("plain", 40, 0, 32).stop(2)).pallet(EURO.overhang(2))))
        .extracting(BuiltPallet::count, BuiltPallet::length, BuiltPallet::width)
        .containsExactly(tuple(1, 123.0, 82.0), tuple(1, 120.0, 80.0));
  }

  @Test
  void aCartonThatMayBeTippedLiesSoThatMostFit() {
    Item tall = Item.of("tall", 40, 40, 100).quantity(8);

    assertThat(count(built(Orders.of(tall)))).isEqualTo(2);
    assertThat(count(built(Orders.of(tall.vertical(EnumSet.allOf(Dimension.class)))))).isEqualTo(1);
  }

  @Test
  void theRulesOfBoxesHoldOnAPalletAndThoseOfTheVehicleDoNot() {
    Fleet pallets =
        PALLETISER.palletise(
            Orders.of(cartons("weak", 20, 10, 48).with("maxLoad", 20))
                .rule("load-bearing")
                .rule("balance", Map.of("along", List.of(0, 0.1)))
                .build(),
            BUDGET);

    assertThat(BuiltPallet.in(pallets))
        .extracting(BuiltPallet::count, BuiltPallet::height)
        .containsExactly(tuple(2, 75.0));
    assertThat(pallets.plans().get(0).problem().rules())
        .containsOnlyKeys("full-support", "fragility", "load-bearing");
  }

  @Test
  void theSolverBuildsWhatARuleAllowsNoLayerOf() {
    assertThat(
            count(
                built(
                    Orders.of(Item.of("hot", 30, 30, 160).quantity(12).with("clearance", 10))
                        .rule("clearance"))))
        .isEqualTo(2);
  }

  @Test
  void whatNoPalletTakesIsLeftWithItsReason() {
    Fleet pallets =
        PALLETISER.palletise(
            Orders.of(
                    Item.of("pipe", 300, 10, 10).quantity(2),
                    cartons("lead", 20, 1001, 1),
                    cartons("drum", 20, 5, 3).with(Item.AS_IS, true))
                .build(),
            BUDGET);

    assertThat(pallets.plans()).isEmpty();
    assertThat(pallets.warnings()).isEmpty();
    assertThat(pallets.left())
        .containsExactly(
            new Leftover(
                "pipe",
                2,
                "it is larger than the room on the pallet in every orientation that it allows"),
            new Leftover("lead", 1, "one box alone is heavier than the pallet may carry"),
            new Leftover("drum", 3, "it travels as it is"));
  }

  @Test
  void neitherServiceIgnoresAPalletOrItsAbsence() {
    Problem order = Orders.of(cartons("a", 20, 1, 1)).build();

    assertThatThrownBy(() -> SOLVER.check(order, BUDGET))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Palletiser");
    assertThatThrownBy(
            () -> PALLETISER.palletise(order.toBuilder().withoutPallet().build(), BUDGET))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--pallet euro");
  }
}
