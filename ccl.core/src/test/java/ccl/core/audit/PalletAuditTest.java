package ccl.core.audit;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.api.pallets.BuiltPallet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Judges pallets that are laid by hand, at the edge of each limit. */
class PalletAuditTest {
  private static final Pallet PALLET = Pallet.of(120, 80, 100).overhang(10).deck(15).tare(25);
  private static final Item CARTON = Item.of("carton", 60, 40, 20).quantity(4).weight(5);
  private static final Item DRUM =
      Item.of("drum", 50, 50, 90).weight(70).vertical(EnumSet.of(Dimension.HEIGHT));
  private static final Problem ORDER =
      Problem.builder()
          .container(PALLET.loadSpace())
          .pallet(PALLET)
          .item(CARTON)
          .item(DRUM)
          .build();
  private static final List<Placement> LAYER =
      List.of(at(10, 10), at(70, 10), at(10, 50), at(70, 50));

  private static Placement at(double x, double y) {
    return new Placement("carton", x, y, 0, 60, 40, 20);
  }

  private static Plan built(List<Placement> boxes) {
    return Plan.builder(
            Problem.builder().name("P1").container(PALLET.loadSpace()).item(CARTON).build())
        .placements(boxes)
        .build();
  }

  private static Fleet pallets(List<Placement> boxes) {
    return Fleet.builder()
        .problem(ORDER)
        .plans(List.of(built(boxes)))
        .left(List.of(new Leftover("drum", 1, "too tall")))
        .build();
  }

  private static Item loaded(double length, double width, double height) {
    return Item.of("P1", length, width, height).weight(45).vertical(EnumSet.of(Dimension.HEIGHT));
  }

  private static Problem cargo(Item... items) {
    return Problem.builder().container(Container.of(400, 200, 200)).items(List.of(items)).build();
  }

  private static List<String> cargoFaults(Item... items) {
    return messages(PalletAudit.ofCargo(cargo(items), pallets(LAYER)));
  }

  private static List<String> deckFaults(Placement... boxes) {
    return messages(PalletAudit.ofPallets(pallets(List.of(boxes)), ORDER, PALLET, BoxNames.STEPS));
  }

  private static List<String> messages(List<Finding> faults) {
    return faults.stream().map(Finding::text).toList();
  }

  /** Stacks two drums, which weigh 140 together, on the pallet. */
  private static List<String> topFaults(
      List<Placement> boxes, Function<Plan, List<Finding>> judge) {
    Plan vehicle =
        Plan.builder(
                cargo(loaded(120, 80, 35), DRUM.quantity(2)).toBuilder()
                    .container(Container.of(400, 200, 250))
                    .build())
            .placements(
                List.of(
                    new Placement("P1", 0, 0, 0, 120, 80, 35),
                    new Placement("drum", 0, 0, 35, 50, 50, 90),
                    new Placement("drum", 0, 0, 125, 50, 50, 90)))
            .build();
    return messages(
        new PalletTops(Solver.create().catalog(), judge, BoxNames.STEPS)
            .of(vehicle, List.of(new BuiltPallet(PALLET, built(boxes), 1))));
  }

  @Test
  void halfOfABottomCartonMustBeOnTheDeck() {
    assertThat(deckFaults(at(10, 10), at(100, 10), at(10, 70))).isEmpty();
    assertThat(deckFaults(at(10, 10), at(101, 10), at(10, 71), at(-21, 10)))
        .containsExactly(
            "Pallet 1: step 2 (carton) is mostly off the deck.",
            "Pallet 1: step 3 (carton) is mostly off the deck.",
            "Pallet 1: step 4 (carton) is mostly off the deck.");
  }

  @Test
  void theCargoIsThePalletsAndWhatTheyLeft() {
    Item pallet = loaded(120, 80, 35);

    assertThat(cargoFaults(pallet, DRUM)).isEmpty();
    assertThat(cargoFaults(pallet))
        .containsExactly("The cargo has 0 of \"drum\", but the pallets and what they left have 1.");
    assertThat(cargoFaults(pallet, DRUM, CARTON))
        .containsExactly(
            "The cargo has 4 of \"carton\", but the pallets and what they left have 0.");
    assertThat(cargoFaults(pallet, DRUM.weight(71)))
        .containsExactly("Item drum differs from the order's in size, weight, stop or handling.");
  }

  @Test
  void aPalletKeepsEachOfItsSizesAndItsWeightStopAndSideUp() {
    for (Item resized : List.of(loaded(121, 80, 35), loaded(120, 81, 35), loaded(120, 80, 36))) {
      assertThat(cargoFaults(resized, DRUM))
          .containsExactly("\"P1\" is built 120 x 80 x 35, and loaded with another size.");
    }
    assertThat(
            cargoFaults(
                loaded(120, 80, 35).weight(44).stop(2).vertical(EnumSet.allOf(Dimension.class)),
                DRUM))
        .containsExactly(
            "\"P1\" weighs 45, not 44.",
            "\"P1\" is built for stop 1, and loaded for another.",
            "\"P1\" is allowed to be tipped.");
  }

  @Test
  void aTopIsLevelWhenThreeFifthsOfEachQuarterAreCovered() {
    assertThat(
            topFaults(List.of(at(10, 10), at(70, 10), at(10, 50), at(70, 66)), plan -> List.of()))
        .isEmpty();
    assertThat(
            topFaults(List.of(at(10, 10), at(70, 10), at(10, 50), at(70, 67)), plan -> List.of()))
        .containsExactly("step 1 (P1) carries something, and its top is not level.");
  }

  @Test
  void aPalletIsJudgedWithAllThatItCarriesAsOneSheet() {
    List<Plan> judged = new ArrayList<>();

    List<String> faults =
        topFaults(
            LAYER,
            plan -> {
              judged.add(plan);
              return List.of(Finding.of("strength", new Violation("strength", 1, "It gives way.")));
            });

    assertThat(faults)
        .containsExactly("step 1 (P1) carries 140 kg, which its boxes cannot bear (strength).");
    Plan plan = judged.get(0);
    assertThat(plan.problem().items().get(1).weight()).isEqualTo(140);
    assertThat(plan.placements().get(4).z()).isEqualTo(20);
    assertThat(plan.problem().container().height()).isGreaterThan(20);
  }
}
