package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants one fault of each kind in a valid plan. */
class AuditTest {
  private static final Solver SOLVER = Solver.create();
  private static final Container TRUCK = Container.of(100, 50, 50);

  private static Placement at(String item, double x, double y, double z) {
    return new Placement(item, x, y, z, 20, 10, 10);
  }

  private static Plan.Builder plan(Container container, Placement... placements) {
    Problem problem =
        Problem.builder()
            .container(container)
            .item(Item.of("late", 20, 10, 10).stop(2).weight(5))
            .item(Item.of("glass", 20, 10, 10).with("fragile", true))
            .item(Item.of("early", 20, 10, 10))
            .build();
    return Plan.builder(problem).placements(List.of(placements));
  }

  private static Plan.Builder valid(Container container) {
    return plan(container, at("late", 0, 0, 0), at("glass", 20, 0, 0), at("early", 40, 0, 0));
  }

  private static Arguments fault(String rule, String words, Placement... placements) {
    return Arguments.of(rule, words, plan(TRUCK, placements));
  }

  static Stream<Arguments> faults() {
    Placement late = at("late", 0, 0, 0);
    Placement glass = at("glass", 20, 0, 0);
    return Stream.of(
        fault("geometry", "step 3 (early) is outside", late, glass, at("early", 80.001, 0, 0)),
        fault(
            "geometry",
            "step 3 (early) overlaps step 2 (glass)",
            late,
            glass,
            at("early", 39.999, 0, 0)),
        fault(
            "orientation",
            "step 3 (early)",
            late,
            glass,
            new Placement("early", 40, 0, 0, 10, 10, 20)),
        fault("full-support", "floats", late, glass, at("early", 40, 0, 1)),
        fault("full-support", "only 50%", late, at("early", 0, 5, 10), glass),
        fault("fragility", "rests on fragile step 2", late, glass, at("early", 20, 0, 10)),
        fault("order", "which it rests on", late, at("glass", 40, 0, 10), at("early", 40, 0, 0)),
        fault("rear-unloading", "blocks", at("late", 60, 0, 0), glass, at("early", 0, 20, 0)),
        fault(
            "rear-unloading",
            "later stop than the box before",
            at("early", 40, 20, 0),
            late,
            glass),
        fault("rear-unloading", "must pass", late, at("early", 40, 0, 0), glass),
        fault("accounts", "placed and left make 0", late, glass),
        Arguments.of("accounts", "fill", valid(TRUCK).fill(0.9)),
        Arguments.of("accounts", "verdict", valid(TRUCK).verdict(Verdict.UNKNOWN)),
        Arguments.of("payload", "weighs 5 kg", valid(TRUCK.maxWeight(4))),
        Arguments.of("door", "does not pass", valid(TRUCK.door(new Door(50, 9)))),
        Arguments.of(
            "geometry",
            "obstacle 1",
            valid(TRUCK.obstacles(List.of(new Obstacle(45, 0, 0, 5, 5, 5, true))))));
  }

  @Test
  void thePlanWithNothingPlantedIsValid() {
    assertThat(SOLVER.verify(valid(TRUCK).build())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachPlantedFaultIsNamed(String rule, String words, Plan.Builder plan) {
    assertThat(SOLVER.verify(plan.build()))
        .anySatisfy(
            violation -> {
              assertThat(violation.rule()).isEqualTo(rule);
              assertThat(violation.message()).contains(words);
            });
  }

  @Test
  void anyBoxOfASolvedLoadThatIsLiftedOrPutInAnothersPlaceIsCaught() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Problem.Builder problem = Problem.builder().container(TRUCK);
      for (int i = 0; i < 5; i++) {
        problem.item(
            Item.of(
                    "item " + i,
                    5 + random.nextInt(20),
                    5 + random.nextInt(20),
                    5 + random.nextInt(20))
                .quantity(4)
                .stop(1 + random.nextInt(3)));
      }
      Plan plan = SOLVER.solve(problem.build(), Budget.ofEffort(5));
      List<Placement> edited = new ArrayList<>(plan.placements());
      int step = 1 + random.nextInt(edited.size() - 1);
      Placement p = edited.get(step);
      Placement to =
          round % 2 == 0 ? edited.get(random.nextInt(step)) : at("", p.x(), p.y(), p.z() + 0.001);
      edited.set(step, new Placement(p.item(), to.x(), to.y(), to.z(), p.dx(), p.dy(), p.dz()));

      assertThat(
              SOLVER.verify(
                  Plan.builder(plan.problem()).placements(edited).left(plan.left()).build()))
          .extracting(Violation::step)
          .contains(step + 1);
    }
  }
}
