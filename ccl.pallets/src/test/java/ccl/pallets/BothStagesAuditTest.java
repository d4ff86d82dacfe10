package ccl.pallets;

import static ccl.pallets.Orders.BUDGET;
import static ccl.pallets.Orders.EURO;
import static ccl.pallets.Orders.PALLETISER;
import static ccl.pallets.Orders.SOLVER;
import static ccl.pallets.Orders.cartons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Spoils results of both stages, each in one way. */
class BothStagesAuditTest {
  private static Plan two(Item lower) {
    return PALLETISER.solve(
        Orders.of(cartons("upper", 20, 10, 16), lower.stop(2)).rule("load-bearing").build(),
        BUDGET);
  }

  private static List<String> faults(Plan plan) {
    return SOLVER.verify(plan).stream().map(Violation::message).toList();
  }

  private static Plan withCargo(Plan plan, UnaryOperator<Item> change) {
    return Plan.builder(
            plan.problem().toBuilder()
                .items(plan.problem().items().stream().map(change).toList())
                .build())
        .placements(plan.placements())
        .pallets(plan.pallets().orElseThrow())
        .build();
  }

  /** Puts the first stop's pallet on the second's, with no rule of the vehicle against it. */
  private static Plan stacked(Plan plan) {
    Item upper = plan.problem().items().get(0);
    Item lower = plan.problem().items().get(1);
    return Plan.builder(
            plan.problem().toBuilder().clearRules().container(Container.of(120, 80, 270)).build())
        .placements(
            List.of(
                new Placement(lower.id(), 0, 0, 0, 120, 80, lower.height()),
                new Placement(upper.id(), 0, 0, lower.height(), 120, 80, upper.height())))
        .pallets(plan.pallets().orElseThrow())
        .build();
  }

  @Test
  void aPalletMustBeLoadedAsItIsBuilt() {
    Plan plan = two(cartons("lower", 20, 10, 16).turn(false));

    assertThat(faults(plan)).isEmpty();
    assertThat(faults(withCargo(plan, item -> item.weight(100))))
        .contains("\"P1 upper\" weighs 185, not 100.");
    assertThat(faults(withCargo(plan, item -> item.stop(3))))
        .contains("\"P1 upper\" is built for stop 1, and loaded for another.");
    assertThat(faults(withCargo(plan, item -> item.turn(true))))
        .containsExactly("\"P2 lower\" is allowed to turn, and some of its boxes are not.");
    assertThat(faults(withCargo(plan, item -> item.vertical(EnumSet.allOf(Dimension.class)))))
        .contains("\"P1 upper\" is allowed to be tipped.");
    assertThat(faults(withCargo(plan, item -> Item.of(item.id(), 120, 80, 40))))
        .contains("\"P1 upper\" is built 120 x 80 x 55, and loaded with another size.");
    assertThat(faults(withCargo(plan, item -> item.quantity(2))))
        .contains("The cargo has 2 of \"P1 upper\", but the pallets and what they left have 1.");
  }

  @Test
  void aCartonThatIsMissingFromAPalletIsFound() {
    Plan plan = two(cartons("lower", 20, 10, 16));
    Fleet pallets = plan.pallets().orElseThrow();
    List<Plan> plans = new ArrayList<>(pallets.plans());
    plans.set(
        0,
        Plan.builder(plans.get(0).problem())
            .placements(plans.get(0).placements().subList(1, 16))
            .build());

    assertThat(faults(plan.toBuilder().pallets(pallets.toBuilder().plans(plans).build()).build()))
        .contains("Item upper has a quantity of 16, but the pallets and what is left make 15.")
        .anyMatch(fault -> fault.startsWith("Pallet 1: step "));
  }

  @Test
  void aPalletCarriesOnlyOnALevelTopAndWithinItsCartonsStrength() {
    assertThat(faults(stacked(two(cartons("lower", 20, 10, 16))))).isEmpty();
    assertThat(faults(stacked(two(cartons("lower", 20, 10, 12)))))
        .containsExactly("step 1 (P2 lower) carries something, and its top is not level.");
    assertThat(faults(stacked(two(cartons("lower", 20, 10, 16).with("maxLoad", 33)))))
        .containsExactly(
            "step 1 (P2 lower) carries 185 kg, which its boxes cannot bear (load-bearing).");
    assertThat(faults(stacked(two(cartons("lower", 20, 10, 16).with("maxLoad", 34))))).isEmpty();
  }

  @Test
  void aChangeKeepsThePalletsAndNeverHidesThatItCrushesThem() {
    Plan sound = two(cartons("lower", 20, 10, 16));
    Plan crushing = stacked(two(cartons("lower", 20, 10, 12)));

    assertThat(SOLVER.replan(sound.problem(), sound, BUDGET).pallets()).isEqualTo(sound.pallets());
    assertThat(SOLVER.review(crushing).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(SOLVER.review(crushing).faults())
        .extracting(Violation::rule)
        .containsExactly("pallet");
    assertThatThrownBy(() -> SOLVER.replan(crushing.problem(), crushing, BUDGET))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("its top is not level");
  }

  @Test
  void aPalletHoldsOneStopAndItsCartonsStandOnTheDeck() {
    Problem order =
        Orders.of(cartons("a", 20, 1, 1), cartons("b", 20, 1, 1).stop(2).with(Item.AS_IS, true))
            .profile("basic")
            .pallet(EURO.overhang(25))
            .container(EURO.overhang(25).loadSpace())
            .build();
    Plan pallet =
        Plan.builder(order.toBuilder().withoutPallet().build())
            .placements(
                List.of(
                    new Placement("a", 0, 25, 0, 40, 30, 20),
                    new Placement("b", 40, 25, 0, 40, 30, 20)))
            .build();

    assertThat(SOLVER.verify(Fleet.builder().problem(order).plans(List.of(pallet)).build()))
        .extracting(Violation::message)
        .containsExactly(
            "Pallet 1: it holds boxes for several stops.",
            "Pallet 1: b is to travel as it is.",
            "Pallet 1: step 1 (a) is mostly off the deck.");
  }

  @Test
  void aPalletThatHasLostWhatItsCartonsAskIsJudgedWithIt() {
    Plan plan =
        PALLETISER.solve(
            Orders.of(
                    cartons("upper", 20, 10, 8).with("floorOnly", 1).data("order", "A-7"),
                    cartons("lower", 20, 10, 16).stop(2))
                .rule("floor-only")
                .build(),
            BUDGET);
    assertThat(plan.problem().items().get(0).attributes()).containsEntry("floorOnly", true);
    assertThat(plan.problem().items().get(0).data()).containsEntry("order", "A-7");

    Plan lost = withCargo(stacked(plan), item -> item.without("floorOnly"));
    assertThat(
            faults(
                lost.toBuilder()
                    .problem(lost.problem().toBuilder().rule("floor-only").build())
                    .build()))
        .containsExactly("step 2 (P1 upper) is off the floor, and has floorOnly.");
  }

  @Test
  void palletsAreKeptApartAsTheirCartonsAre() {
    Plan plan =
        PALLETISER.solve(
            Orders.of(
                    cartons("upper", 20, 10, 16).with("apartFrom", "food"),
                    cartons("lower", 20, 10, 16).stop(2).with("group", "food"))
                .rule("apart")
                .build(),
            BUDGET);
    Plan lost = withCargo(stacked(plan), item -> item.without("apartFrom").without("group"));

    assertThat(faults(plan)).isEmpty();
    assertThat(
            SOLVER.audit(
                lost.toBuilder().problem(lost.problem().toBuilder().rule("apart").build()).build()))
        .extracting(Finding::code)
        .containsExactly("too-near");
  }
}
