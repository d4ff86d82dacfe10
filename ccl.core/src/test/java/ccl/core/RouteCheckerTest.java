package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteCheckerTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget BUDGET = Budget.ofEffort(500).threads(1);

  /**
   * Stop 1's plank needs the whole length under it, which stop 3's block cannot give without stop
   * 2's.
   */
  private static final Problem BRIDGE =
      Problem.builder()
          .container(Container.of(20, 10, 15).maxWeight(100))
          .route(List.of("plank", "left", "right", "heavy"))
          .item(Item.of("plank", 20, 10, 5).weight(1))
          .item(Item.of("left", 10, 10, 10).stop(2).weight(1))
          .item(Item.of("right", 10, 10, 10).stop(3).weight(1))
          .item(Item.of("lead", 1, 1, 1).quantity(2).stop(4).weight(100))
          .build();

  @Test
  void aPartOfARouteThatFitsNeedNotFit() {
    try (RouteChecker checker = SOLVER.routeChecker(BRIDGE, BUDGET)) {
      RouteChecker.Result whole = checker.check(1, 2, 3);
      RouteChecker.Result part = checker.check(new int[] {1, 3}, whole);

      assertThat(whole.fits()).isTrue();
      assertThat(part.fits()).isFalse();
      assertThat(part.left()).isEqualTo(0.5);
    }
  }

  @Test
  void aRouteMayFitThoughAPartOfItDoesNot() {
    try (RouteChecker checker = SOLVER.routeChecker(BRIDGE, BUDGET)) {
      assertThat(checker.check(new int[] {1, 2, 3}, checker.check(1, 3)).fits()).isTrue();
    }
  }

  @Test
  void thePlanIsForTheRouteInItsOwnOrder() {
    try (RouteChecker checker = SOLVER.routeChecker(BRIDGE, BUDGET)) {
      Plan plan = checker.check(new int[] {3, 2, 1}, checker.check(1, 2, 3)).plan();

      assertThat(plan.problem().route()).containsExactly("right", "left", "plank");
      assertThat(plan.placements())
          .extracting(Placement::item)
          .containsExactly("plank", "left", "right");
      assertThat(SOLVER.verify(plan)).isEmpty();
    }
  }

  @Test
  void aRefusalTellsWhyAndByHowMuch() {
    try (RouteChecker checker = SOLVER.routeChecker(BRIDGE, BUDGET)) {
      RouteChecker.Result result = checker.check(4);

      assertThat(result.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
      assertThat(result.reason().orElseThrow()).contains("payload");
      assertThat(result.left()).isCloseTo(0.5, within(1e-6));
      assertThatThrownBy(() -> checker.check(1, 1)).hasMessageContaining("twice");
      assertThatThrownBy(() -> checker.check(9)).hasMessageContaining("no stop 9");
    }
  }

  @Test
  void manyThreadsGetTheAnswersThatOneDoes() {
    Random random = new Random(1);
    Problem.Builder problem = Problem.builder().container(Container.of(60, 25, 30));
    IntStream.range(0, 40)
        .forEach(
            i ->
                problem.item(
                    Item.of(
                            "box " + i,
                            12 + random.nextInt(24),
                            5 + random.nextInt(10),
                            6 + random.nextInt(12))
                        .stop(1 + i / 2)));
    List<int[]> routes =
        Stream.generate(() -> random.ints(1, 21).distinct().limit(5).toArray()).limit(300).toList();
    try (RouteChecker alone = SOLVER.routeChecker(problem.build(), BUDGET);
        RouteChecker shared = SOLVER.routeChecker(problem.build(), BUDGET)) {
      List<Verdict> expected = routes.stream().map(route -> alone.check(route).verdict()).toList();

      assertThat(routes.parallelStream().map(route -> shared.check(route).verdict()).toList())
          .isEqualTo(expected)
          .contains(Verdict.FITS, Verdict.UNKNOWN);
    }
  }

  @Test
  void aNumberedStopWithNoCargoMayBeVisited() {
    Problem problem =
        Problem.builder()
            .container(Container.of(9, 9, 9))
            .item(Item.of("a", 1, 2, 3).stop(3))
            .build();
    try (RouteChecker checker = SOLVER.routeChecker(problem, BUDGET)) {
      assertThat(checker.check(1, 2, 3).plan().placements()).hasSize(1);
    }
  }

  @Test
  void aNeighboursLoadLoadsMoreRoutesForTheSameEffort() {
    Random random = new Random(1);
    Problem.Builder problem =
        Problem.builder().container(Container.of(60, 25, 30)).rule("full-support");
    for (int i = 0; i < 200; i++) {
      problem.item(
          Item.of("box " + i, 7 + random.nextInt(14), 3 + random.nextInt(6), 4 + random.nextInt(7))
              .stop(1 + i / 2));
    }
    int cold = 0;
    int warm = 0;
    try (RouteChecker checker = SOLVER.routeChecker(problem.build(), BUDGET.effort(30))) {
      for (int i = 0; i < 60; i++) {
        int[] route = random.ints(1, 101).distinct().limit(17).toArray();
        int[] shorter =
            IntStream.range(0, route.length).filter(at -> at != 8).map(at -> route[at]).toArray();
        RouteChecker.Result neighbour = checker.check(shorter, null, BUDGET);
        cold += checker.check(route).fits() ? 1 : 0;
        checker.forget();
        RouteChecker.Result mended = checker.check(route, neighbour);
        assertThat(SOLVER.verify(mended.plan())).isEmpty();
        warm += mended.fits() ? 1 : 0;
      }
    }

    assertThat(warm).isGreaterThan(cold + 10);
  }

  @Test
  void hopelessRoutesAreGivenUpEarlyUnlessTheBudgetIsPatient() {
    Random random = new Random(1);
    Problem.Builder problem = Problem.builder().container(Container.of(60, 25, 30));
    for (int stop = 1; stop <= 40; stop++) {
      problem.item(
          Item.of(
                  "box " + stop,
                  12 + random.nextInt(24),
                  5 + random.nextInt(10),
                  6 + random.nextInt(12))
              .stop(stop));
    }
    // A search looks at its budget in each step.
    int[] looks = {0};
    Budget budget = Budget.ofEffort(250).threads(1).cancelWhen(() -> ++looks[0] < 0);
    try (RouteChecker checker = Solver.create().routeChecker(problem.build(), budget)) {
      List<int[]> hopeless =
          IntStream.rangeClosed(1, 26)
              .mapToObj(first -> IntStream.range(first, first + 15).toArray())
              .filter(
                  route ->
                      checker.check(route).verdict() == Verdict.UNKNOWN
                          && checker.check(route).hopelessness() >= 1)
              .toList();
      assertThat(hopeless).hasSizeGreaterThan(5);
      checker.forget();
      looks[0] = 0;
      hopeless.forEach(checker::check);
      int quick = looks[0];
      assertThat(hopeless).noneMatch(route -> checker.check(route, null, budget.patient()).fits());
      assertThat(looks[0] - quick).isGreaterThan(3 * quick);
      assertThat(checker.check(1).hopelessness()).isZero();
    }
  }

  @Test
  void aNewStopIsCheckedWithTheOthers() {
    try (RouteChecker checker = SOLVER.routeChecker(BRIDGE, BUDGET);
        RouteChecker more =
            checker.withStop("late", List.of(Item.of("chest", 10, 10, 10).weight(1)))) {
      assertThat(more.stops()).isEqualTo(5);
      assertThat(more.check(new int[] {1, 2, 5}, checker.check(1, 2)).plan().placements())
          .map(Placement::item)
          .containsExactlyInAnyOrder("plank", "left", "chest");
      assertThat(more.check(2, 3, 5).fits()).isFalse();
    }
  }
}
