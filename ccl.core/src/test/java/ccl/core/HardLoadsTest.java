package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Progress;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of load on which packing tools are known to go wrong. */
class HardLoadsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(3000);
  private static final Set<Dimension> ANY = EnumSet.allOf(Dimension.class);

  private static Problem load(Container container, Item... items) {
    return Problem.builder().container(container).items(List.of(items)).build();
  }

  private static void assertFits(Problem problem) {
    assertThat(SOLVER.check(problem, EFFORT).verdict()).isEqualTo(Verdict.FITS);
    assertThat(SOLVER.solve(problem, EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void palletsThatNeedMixedTurnsFit() {
    assertFits(load(Container.of(240, 200, 100), Item.of("pallet", 120, 80, 100).quantity(5)));
  }

  @Test
  void aPinwheelFitsThoughNoStraightCutDividesIt() {
    assertFits(load(Container.of(170, 170, 100), Item.of("crate", 100, 70, 90).quantity(4)));
  }

  @Test
  void stacksOfUnequalHeightsFitThoughLayersWouldNot() {
    assertFits(
        load(
            Container.of(60, 30, 100),
            Item.of("tall", 20, 30, 36).quantity(3),
            Item.of("short", 20, 29, 32).quantity(6)));
  }

  @Test
  void aRoomyLoadInMillimetresTakesOneTrial() {
    Plan plan =
        SOLVER.check(
            load(
                Container.of(90_000, 60_000, 60_000),
                Item.of("module", 21_000, 9500, 8000).quantity(6)),
            EFFORT);

    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(plan.effort()).isEqualTo(1);
  }

  @Test
  void nothingIsLeftInMidAir() {
    Plan plan =
        SOLVER.solve(
            load(
                Container.of(9, 12, 9),
                Item.of("a", 4, 3, 2).quantity(7),
                Item.of("b", 5, 4, 3).quantity(6)),
            EFFORT);

    assertThat(plan.left()).isEmpty();
    assertThat(plan.placements())
        .filteredOn(p -> p.z() > 0)
        .isNotEmpty()
        .allMatch(
            p -> plan.placements().stream().anyMatch(under -> under.z() + under.dz() == p.z()));
  }

  @Test
  void oneItemIsLaidInSeveralWays() {
    // In any one orientation, only four go in.

    assertThat(
            SOLVER
                .solve(
                    load(
                        Container.of(50, 60, 20),
                        Item.of("brick", 30, 20, 20).quantity(9).vertical(ANY)),
                    EFFORT)
                .placements())
        .hasSize(5);
  }

  @Test
  void oneSmallBoxTooManyDoesNotSpoilAFullLoad() {
    Plan plan =
        SOLVER.solve(
            load(
                Container.of(90, 90, 90),
                Item.of("slab", 90, 90, 45).vertical(ANY),
                Item.of("panel", 45, 90, 90).vertical(ANY),
                Item.of("die", 10, 10, 10)),
            EFFORT);

    assertThat(plan.fill()).isEqualTo(1);
    assertThat(plan.left()).extracting(Leftover::item).containsExactly("die");
  }

  @Test
  void decimalsThatFitExactlyAreNotRoundedAway() {
    assertThat(
            SOLVER
                .solve(
                    load(Container.of(0.3, 20.25, 6.6), Item.of("a", 0.1, 6.75, 2.2).quantity(40)),
                    EFFORT)
                .placements())
        .hasSize(27);
  }

  @Test
  void manyCartonsForSeveralStopsAllGoIn() {
    assertFits(
        load(
            Container.of(12_000.125, 2350, 2600),
            Item.of("a", 410.375, 505, 395).quantity(240).stop(3).vertical(ANY),
            Item.of("tube", 2400, 140, 140).quantity(100).stop(3).turn(false),
            Item.of("b", 385, 415, 365).quantity(230).stop(2).vertical(ANY),
            Item.of("c", 560, 580, 490).quantity(60).stop(2),
            Item.of("d", 385, 415, 365).quantity(210).vertical(ANY)));
  }

  @Test
  void aBoxThatCanNeverFitIsLeftWithItsReasonAndTheRestIsLoaded() {
    Container truck = Container.of(100, 100, 100).maxWeight(50).door(new Door(90, 80));
    Plan plan =
        SOLVER.solve(
            load(
                truck,
                Item.of("long", 101, 1, 1),
                Item.of("tall", 10, 10, 81),
                Item.of("heavy", 1, 1, 1).weight(51),
                Item.of("fine", 5, 5, 5)),
            EFFORT);

    assertThat(plan.placements()).extracting(Placement::item).containsExactly("fine");
    assertThat(plan.left())
        .extracting(Leftover::reason)
        .satisfiesExactly(
            reason -> assertThat(reason).contains("larger"),
            reason -> assertThat(reason).contains("door"),
            reason -> assertThat(reason).contains("payload"));
  }

  @Test
  void aBoxBridgesStandableWheelArchesButNoOthers() {
    Function<Boolean, Problem> van =
        standable ->
            load(
                Container.of(100, 100, 60)
                    .obstacles(
                        List.of(
                            new Obstacle(0, 0, 0, 100, 20, 30, standable),
                            new Obstacle(0, 80, 0, 100, 20, 30, standable))),
                Item.of("between", 100, 60, 30),
                Item.of("over", 100, 100, 30));

    assertFits(van.apply(true));
    assertThat(SOLVER.solve(van.apply(false), EFFORT).placements())
        .extracting(Placement::item)
        .containsExactly("between");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "first-fit", "best-fit", "tree"})
  void nothingIsStackedInFrontOfALaterStopThatStandsOnAnObstacle(String strategy) {
    Problem problem =
        load(
            Container.of(100, 50, 100).obstacles(List.of(new Obstacle(40, 0, 0, 60, 50, 30, true))),
            Item.of("late", 60, 50, 70).stop(2).turn(false),
            Item.of("early", 40, 50, 30).quantity(2).turn(false));

    assertThat(SOLVER.solve(problem, EFFORT.strategy(strategy)).placements()).hasSize(2);
  }

  @Test
  void whatMattersLeastIsLeftOut() {
    Plan plan =
        SOLVER.solve(
            load(
                Container.of(10, 10, 10),
                Item.of("bulky", 10, 10, 10).value(1),
                Item.of("precious", 2, 2, 2).value(50)),
            EFFORT);

    assertThat(plan.placements()).extracting(Placement::item).containsExactly("precious");
  }

  @Test
  void wholeStopsLeavesAStopOutAltogether() {
    Problem problem =
        load(
            Container.of(50, 10, 10),
            Item.of("a", 10, 10, 10).quantity(2),
            Item.of("b", 10, 10, 10).quantity(4).stop(2),
            Item.of("c", 10, 10, 10).quantity(3).stop(3));

    Plan plan = SOLVER.solve(problem.toBuilder().rule("whole-stops").build(), EFFORT);

    assertThat(plan.left())
        .extracting(Leftover::item, Leftover::quantity)
        .containsExactly(tuple("b", 4));
  }

  @Test
  void aCancelledSolveStillGivesAValidLoad() {
    Plan plan =
        SOLVER.solve(
            load(Container.of(100, 97, 93), Item.of("a", 13, 17, 19).quantity(400).vertical(ANY)),
            Budget.of(Duration.ofHours(1)).cancelWhen(() -> true));

    assertThat(plan.fill()).isGreaterThan(0.5);
  }

  @Test
  void theCallersExecutorRunsTheHelpersAndItsListenerHearsOfProgress() {
    AtomicInteger tasks = new AtomicInteger();
    AtomicReference<Progress> heard = new AtomicReference<>();
    Budget budget =
        Budget.of(Duration.ofHours(1))
            .threads(2)
            .listener(heard::set)
            .cancelWhen(() -> heard.get() != null && tasks.get() > 0)
            .executor(
                task -> {
                  tasks.incrementAndGet();
                  task.run();
                });

    SOLVER.solve(
        load(
            Container.of(587, 233, 220),
            Item.of("a", 31, 47, 59).quantity(300).vertical(ANY),
            Item.of("b", 71, 37, 29).quantity(300).vertical(ANY)),
        budget);

    assertThat(heard.get().fill()).isGreaterThan(0.5);
    assertThat(tasks).hasPositiveValue();
  }

  @Test
  void aBoxThatIsLeftForItsWeightIsExplainedByThePayload() {
    Plan plan =
        SOLVER.solve(
            load(
                Container.of(100, 100, 100).maxWeight(50),
                Item.of("anvil", 10, 10, 10).weight(30).quantity(2)),
            EFFORT);

    assertThat(SOLVER.explain(plan, "anvil"))
        .endsWith("One weighs 30 kg, and only 20 kg of the payload remains.");
  }
}
