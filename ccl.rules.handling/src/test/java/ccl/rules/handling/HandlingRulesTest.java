package ccl.rules.handling;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandlingRulesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(500).threads(1);
  private static final Item CUBE = Item.of("cube", 100, 100, 100);

  private static Problem problem(String rule, Container container, Item... items) {
    return Problem.builder().container(container).items(List.of(items)).rule(rule).build();
  }

  private static List<String> faults(Problem problem, Placement... load) {
    return SOLVER.verify(Plan.builder(problem).placements(List.of(load)).build()).stream()
        .map(Violation::message)
        .toList();
  }

  private static Placement cube(String item, double x, double y, double z) {
    return new Placement(item, x, y, z, 100, 100, 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"floor-only", "stack-height", "clearance"})
  void allowsHintsAndAuditAgree(String rule) {
    assertThat(SOLVER.testRule(rule, Map.of())).isEmpty();
  }

  @Test
  void allowsHintsAndAuditOfApartAgree() {
    assertThat(
            SOLVER.testRule(
                "apart",
                problem(
                    "apart",
                    Container.of(400, 240, 240),
                    Item.of("acid", 60, 40, 40).quantity(4).with("apartFrom", "food"),
                    Item.of("flour", 80, 60, 40).quantity(6).with("group", "food"),
                    Item.of("nails", 80, 60, 40).quantity(6))))
        .isEmpty();
  }

  @Test
  void aFloorOnlyBoxCarriesOthersButStandsOnNone() {
    Problem problem =
        problem(
            "floor-only",
            Container.of(100, 100, 300),
            CUBE.renamed("press").quantity(2).with("floorOnly", true),
            CUBE.quantity(2));
    assertThat(SOLVER.solve(problem, EFFORT).placements())
        .map(Placement::item)
        .containsExactly("press", "cube", "cube");
    assertThat(
            faults(
                problem(
                    "floor-only", problem.container(), CUBE.quantity(2).with("floorOnly", true)),
                cube("cube", 0, 0, 0),
                cube("cube", 0, 0, 100)))
        .singleElement()
        .asString()
        .contains("is off the floor");
  }

  @Test
  void aFloorOnlyBoxDoesNotStandOnAWheelArch() {
    Container arched =
        Container.of(100, 100, 300).obstacles(List.of(new Obstacle(0, 0, 0, 100, 100, 20, true)));
    assertThat(SOLVER.solve(problem("floor-only", arched, CUBE), EFFORT).placements()).hasSize(1);
    assertThat(
            SOLVER
                .solve(problem("floor-only", arched, CUBE.with("floorOnly", true)), EFFORT)
                .placements())
        .isEmpty();
  }

  @Test
  void aStackLimitHoldsForAllThatTheBoxCarries() {
    Problem problem =
        problem(
            "stack-height",
            Container.of(100, 100, 300),
            CUBE.renamed("weak").with("maxStack", 2),
            CUBE.quantity(2));
    assertThat(SOLVER.solve(problem, EFFORT).placements()).hasSize(2);
    assertThat(
            faults(
                problem, cube("weak", 0, 0, 0), cube("cube", 0, 0, 100), cube("cube", 0, 0, 200)))
        .singleElement()
        .asString()
        .contains("is number 3 of its stack", "the maxStack of", "is 2");
  }

  @Test
  void aClearanceIsKeptBesideABoxAndNotAboveIt() {
    Problem problem =
        problem(
            "clearance",
            Container.of(300, 100, 200),
            CUBE.renamed("hot").with("clearance", 30),
            CUBE.quantity(2));
    assertThat(
            faults(problem, cube("hot", 0, 0, 0), cube("cube", 0, 0, 100), cube("cube", 130, 0, 0)))
        .isEmpty();
    assertThat(
            faults(
                problem,
                cube("hot", 0, 0, 0),
                cube("cube", 0, 0, 100),
                cube("cube", 129.999, 0, 0)))
        .singleElement()
        .asString()
        .contains("29.999 cm from", "must keep 30 cm");
  }

  @Test
  void palletsWithAClearanceStandInRowsAndNotInSingleFile() {
    Problem problem =
        problem(
            "clearance",
            Container.of(1360, 248, 200),
            Item.of("pallet", 120, 100, 150).quantity(24).with("clearance", 8));
    assertThat(SOLVER.check(problem, EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void goodsThatStandApartDoSoByIdAndByGroupAndAreNeverStacked() {
    Item flour = CUBE.renamed("flour").with("group", "food");
    for (String named : List.of("flour", "sand, food")) {
      Item acid = CUBE.renamed("acid").with("apartFrom", named);
      assertThat(
              SOLVER
                  .solve(problem("apart", Container.of(249, 100, 200), acid, flour), EFFORT)
                  .placements())
          .hasSize(1);
      assertThat(
              SOLVER
                  .solve(problem("apart", Container.of(250, 100, 200), acid, flour), EFFORT)
                  .placements())
          .hasSize(2);
    }
  }

  @Test
  void anItemIsToldFromItsLikeByItsId() {
    Problem problem =
        problem(
            "apart",
            Container.of(300, 100, 100),
            CUBE.renamed("acid").with("apartFrom", "a"),
            CUBE.renamed("a"),
            CUBE.renamed("b"));
    assertThat(SOLVER.check(problem, EFFORT).placements())
        .filteredOn(box -> box.x() == 100)
        .map(Placement::item)
        .containsExactly("b");
  }
}
