package ccl.pallets;

import static ccl.pallets.Orders.BUDGET;
import static ccl.pallets.Orders.PALLETISER;
import static ccl.pallets.Orders.cartons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.pallets.BuiltPallet;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadingTest {
  /** It has the floor for four pallets, and the height for one tall one or two low ones. */
  private static final Container SMALL = Container.of(160, 245, 270);

  private static Plan solve(Problem.Builder order) {
    return PALLETISER.solve(order.build(), BUDGET);
  }

  private static List<BuiltPallet> kinds(Plan plan) {
    return BuiltPallet.in(plan.pallets().orElseThrow());
  }

  @Test
  void aBuiltPalletIsCargoWithItsTrueHeightWeightAndStop() {
    Plan plan =
        solve(
            Orders.of(
                cartons("tins", 20, 10, 64 + 8).stop(2),
                Item.of("ladder", 300, 40, 20).weight(9),
                cartons("drum", 60, 30, 2).with(Item.AS_IS, true)));

    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(plan.problem().items())
        .extracting(
            Item::id,
            item -> item.quantity(),
            Item::height,
            item -> item.weight(),
            item -> item.stop())
        .containsExactly(
            tuple("P1 tins", 1, 175.0, 665.0, 2),
            tuple("P2 tins", 1, 35.0, 105.0, 2),
            tuple("ladder", 1, 20.0, 9.0, 1),
            tuple("drum", 2, 60.0, 30.0, 1));
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .startsWith("No pallet takes 1 of \"ladder\"");
  }

  @Test
  void palletsAreBuiltLowOnlyWhereTheTallOnesDoNotFitAndOnlyAsManyAsNeeded() {
    assertThat(kinds(solve(Orders.of(cartons("a", 20, 5, 4 * 64)).container(SMALL))))
        .extracting(BuiltPallet::count, BuiltPallet::height)
        .containsExactly(tuple(4, 175.0));

    Plan plan = solve(Orders.of(cartons("a", 20, 5, 4 * 64 + 64)).container(SMALL));

    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(plan.placements()).hasSizeBetween(5, 6).anyMatch(box -> box.z() > 0);
  }

  @Test
  void lowPalletsSaveAVehicle() {
    Fleet fleet =
        PALLETISER.pack(Orders.of(cartons("a", 20, 5, 16 * 48)).container(SMALL).build(), BUDGET);

    assertThat(fleet.plans()).hasSize(2);
    assertThat(BuiltPallet.in(fleet.pallets().orElseThrow()))
        .extracting(BuiltPallet::count, BuiltPallet::height)
        .containsExactly(tuple(16, 135.0));
  }

  @Test
  void aPalletCarriesNoneIfItsCartonsAreWeakOrItsTopIsNotLevel() {
    Container tower = Container.of(120, 80, 270);
    Item strong = cartons("a", 20, 5, 16);
    Item other = strong.renamed("b").stop(2);

    assertThat(solve(Orders.of(strong, other).container(tower)).left()).isEmpty();
    for (Item below :
        List.of(
            other.quantity(12),
            other.with("maxLoad", 6),
            other.with("maxStack", 2),
            other.quantity(8).with("fragile", true))) {
      Plan plan =
          solve(
              Orders.of(strong, below).container(tower).rule("load-bearing").rule("stack-height"));
      assertThat(plan.placements()).as(below.attributes().toString()).hasSize(1);
    }
    assertThat(
            solve(
                    Orders.of(strong.weight(0), other.weight(0).quantity(12))
                        .pallet(Orders.EURO.tare(0))
                        .container(tower))
                .placements())
        .hasSize(1);
  }

  @Test
  void aPalletIsBuiltNoHigherThanTheDoorAndNoHeavierThanThePayload() {
    assertThat(
            kinds(
                solve(
                    Orders.of(cartons("a", 20, 5, 80)).container(SMALL.door(new Door(200, 120))))))
        .extracting(BuiltPallet::height)
        .containsOnly(115.0);
    assertThat(
            PALLETISER
                .pack(
                    Orders.of(cartons("a", 20, 10, 64)).container(SMALL.maxWeight(350)).build(),
                    BUDGET)
                .left())
        .isEmpty();
  }

  @Test
  void aPalletThatPassesNoDoorIsRefused() {
    assertThatThrownBy(
            () -> solve(Orders.of(cartons("a", 20, 5, 8)).container(SMALL.door(new Door(75, 200)))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "120 x 80 cm does not pass the door, which is 75 cm wide", "--pallet none");
  }

  @Test
  void onlyAProofAboutTheCartonsThemselvesSaysThatTheyDoNotFit() {
    Problem.Builder order = Orders.of(cartons("a", 20, 10, 10));

    Plan byTare = PALLETISER.check(order.container(SMALL.maxWeight(110)).build(), BUDGET);
    Plan byCartons = PALLETISER.check(order.container(SMALL.maxWeight(90)).build(), BUDGET);

    assertThat(byTare.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(byTare.warnings()).anyMatch(text -> text.startsWith("As they are built here"));
    assertThat(byCartons.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void palletsKeepApartAsTheirCartonsMust() {
    Plan plan =
        solve(
            Orders.of(
                    cartons("acid", 20, 5, 64).with("apartFrom", "food"),
                    cartons("rice", 20, 5, 64).with("group", "food"))
                .container(Container.of(400, 120, 200))
                .withoutPreferences()
                .rule("apart"));

    List<Placement> boxes = plan.placements();
    assertThat(boxes).hasSize(2);
    assertThat(boxes.get(1).x() - boxes.get(0).x() - boxes.get(0).dx()).isGreaterThanOrEqualTo(50);
  }
}
