package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RandomProblemsTest {
  private static final Solver SOLVER = Solver.create();

  private static Budget budget(int strategy, long seed) {
    return Budget.ofEffort(120)
        .threads(1)
        .seed(seed)
        .strategy(RandomProblems.STRATEGIES.get(strategy));
  }

  @Property(tries = 1500, seed = "1")
  void everyStrategyGivesAValidPlanThatAccountsForEachBox(
      @ForAll long seed, @ForAll @IntRange(max = 4) int strategy) {
    Problem problem = RandomProblems.of(seed);
    Plan plan = SOLVER.solve(problem, budget(strategy, seed));

    assertThat(SOLVER.verify(plan)).isEmpty();
    assertThat(plan.placements().size() + plan.left().stream().mapToInt(Leftover::quantity).sum())
        .isEqualTo(problem.boxes());
  }

  @Property(tries = 800, seed = "2")
  void noProofRefusesALoadThatFitsByConstruction(
      @ForAll long seed, @ForAll @IntRange(max = 3) int profile) {
    Problem problem =
        RandomProblems.of(seed).toBuilder().profile(RandomProblems.PROFILES.get(profile)).build();
    Plan built = SOLVER.solve(problem, budget(0, seed).effort(400));

    Trial.isNeverRefused(SOLVER, built, budget(1, seed));
    Trial.isNeverRefused(SOLVER, built, budget(0, seed + 1).effort(400));
  }

  @Property(tries = 300, seed = "3")
  void aBudgetOfEffortGivesOnePlanWhateverTheThreadsAndTheOrderOfItems(
      @ForAll long seed, @ForAll @IntRange(max = 4) int strategy) {
    Problem problem = RandomProblems.of(seed);
    Budget budget = budget(strategy, seed).effort(500);

    Trial.isRepeatable(SOLVER, problem, budget, SOLVER.solve(problem, budget));
  }

  @Property(tries = 400, seed = "6")
  void noPreferenceCostsABoxOrChangesAVerdict(
      @ForAll long seed, @ForAll @IntRange(max = 4) int strategy) {
    Problem problem =
        RandomProblems.of(seed).toBuilder()
            .prefer("steady", 5)
            .prefer("short", (double) (seed & 1))
            .build();
    Plan preferred = SOLVER.solve(problem, budget(strategy, seed));
    Plan plain =
        SOLVER.solve(problem.toBuilder().withoutPreferences().build(), budget(strategy, seed));
    assertThat(preferred.value()).isCloseTo(plain.value(), within(1e-9 * plain.value()));
    assertThat(preferred.left()).isEqualTo(plain.left());
    assertThat(preferred.verdict()).isEqualTo(plain.verdict());
  }

  @Property(tries = 200, seed = "4")
  void aFleetIsValidAndNoSmallerThanItsLowerBound(@ForAll long seed) {
    Fleet fleet = SOLVER.pack(RandomProblems.of(seed), budget(0, seed).effort(300));

    assertThat(SOLVER.verify(fleet)).isEmpty();
    if (fleet.left().isEmpty()) {
      assertThat(fleet.plans().size()).isGreaterThanOrEqualTo(fleet.lowerBound().orElseThrow());
    }
  }

  @Property(tries = 200, seed = "5")
  void aRouteCheckedFromItsNeighbourGivesAValidPlan(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed);
    List<Integer> stops =
        new ArrayList<>(problem.items().stream().map(Item::stop).distinct().toList());
    try (RouteChecker checker = SOLVER.routeChecker(problem, budget(0, seed))) {
      RouteChecker.Result last = null;
      Random random = new Random(seed);
      for (int i = 0; i < 5; i++) {
        Collections.shuffle(stops, random);
        last =
            checker.check(
                stops.stream().skip(random.nextInt(2)).mapToInt(Integer::intValue).toArray(), last);

        assertThat(SOLVER.verify(last.plan())).isEmpty();
        assertThat(last.plan().left().isEmpty()).isEqualTo(last.fits()).isEqualTo(last.left() == 0);
      }
    }
  }

  @Property(tries = 300, seed = "7")
  void boxesThatArePinnedOrAboardStayThroughAChange(@ForAll long seed) {
    Budget budget = budget(0, seed).effort(40);
    assertThat(Trial.keepsFixedBoxes(SOLVER, SOLVER.solve(RandomProblems.of(seed), budget), budget))
        .startsWith("changed");
  }
}
