package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.Violation;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CylindersTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget BUDGET = Budget.ofEffort(200).threads(1);
  private static final Container TWENTY_FEET =
      Container.of(5898, 2352, 2393).door(new Door(2340, 2280));
  private static final Item DRUMS = Item.cylinder("drum", 600, 880).quantity(72);

  private static Problem order(Container space, Item... items) {
    return Problem.builder().container(space).items(List.of(items)).build();
  }

  /**
   * Counts by the textbook: rows across a floor, which are full or one short in turn, or all
   * shifted in turn.
   */
  private static int inRowsAcross(double length, double width, double diameter) {
    int abreast = (int) (width / diameter);
    int most = abreast * (int) (length / diameter);
    for (int inRow = 1; inRow <= abreast && length >= diameter; inRow++) {
      for (int fewer = 0; fewer <= Math.min(1, inRow - 1); fewer++) {
        double step = (width - diameter) / (inRow - 0.5 - 0.5 * fewer);
        double pitch =
            Math.max(diameter / 2, Math.sqrt(Math.max(0, diameter * diameter - step * step / 4)));
        int rows = 1 + (int) ((length - diameter) / pitch - 1e-4);
        most =
            step >= diameter || inRow == 1 ? Math.max(most, rows * inRow - rows / 2 * fewer) : most;
      }
    }
    return most;
  }

  @Property(tries = 150, seed = "1")
  void oneSizeIsLoadedAtLeastAsWellAsInSquareOrStaggeredRows(
      @ForAll @IntRange(min = 700, max = 7000) int length,
      @ForAll @IntRange(min = 700, max = 2600) int width,
      @ForAll @IntRange(min = 250, max = 700) int diameter) {
    Plan plan =
        SOLVER.solve(
            order(
                Container.of(length, width, 1000),
                Item.cylinder("drum", diameter, 900).quantity(400)),
            Budget.ofEffort(10).threads(1));

    assertThat(plan.placements())
        .hasSizeGreaterThanOrEqualTo(
            Math.max(inRowsAcross(length, width, diameter), inRowsAcross(width, length, diameter)));
    for (Placement one : plan.placements()) {
      assertThat(plan.placements())
          .filteredOn(
              other -> Math.hypot(one.x() - other.x(), one.y() - other.y()) < diameter - 1e-9)
          .containsExactly(one);
    }
  }

  @Test
  void drumsThatFitOnlyNestedFitAndCountTheirTrueVolume() {
    Plan plan = SOLVER.check(order(TWENTY_FEET, DRUMS), BUDGET);

    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(plan.fill())
        .isCloseTo(72 * Math.PI * 300 * 300 * 880 / TWENTY_FEET.volume(), within(1e-9));
  }

  @Test
  void noProofTakesACylinderForItsSquare() {
    assertThat(
            SOLVER
                .check(
                    order(Container.of(171, 171, 100), Item.cylinder("reel", 100, 100).quantity(3)),
                    BUDGET)
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
    assertThat(
            SOLVER
                .check(
                    order(Container.of(171, 171, 100), Item.cylinder("reel", 100, 100).quantity(2)),
                    BUDGET)
                .verdict())
        .isEqualTo(Verdict.FITS);
    assertThat(
            SOLVER
                .check(
                    order(Container.of(171, 171, 100), Item.cylinder("reel", 100, 100).quantity(4)),
                    BUDGET)
                .verdict())
        .isEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void reelsNestInAFleetAndOnARoute() {
    Problem order =
        order(
            TWENTY_FEET,
            Item.cylinder("reel", 1250, 1100).quantity(12),
            Item.of("carton", 600, 400, 400).quantity(20).stop(2));

    assertThat(SOLVER.pack(order, BUDGET).plans()).hasSize(1);
    try (RouteChecker checker = SOLVER.routeChecker(order, BUDGET)) {
      assertThat(SOLVER.verify(checker.check(2, 1).plan())).isEmpty();
      assertThat(checker.check(2, 1).fits()).isTrue();
    }
  }

  @Test
  void nestedDrumsStayWhereTheyAreThroughALateCall() {
    Plan before = SOLVER.solve(order(TWENTY_FEET, DRUMS.quantity(64)), BUDGET);
    Problem more =
        before.problem().toBuilder()
            .item(Item.of("carton", 300, 400, 400).quantity(6))
            .aboard(before.placements().subList(0, 20))
            .build();

    Plan after = SOLVER.replan(more, before, BUDGET);

    assertThat(after.placements()).hasSize(70).containsAll(before.placements());
  }

  @Test
  void aDrumNestsBesideAColumnThatIsAboard() {
    List<Placement> drums =
        List.of(
            new Placement("drum", 0, 0, 0, 100, 100, 100),
            new Placement("drum", 0, 0, 100, 100, 100, 100),
            new Placement("drum", 80, 60, 0, 100, 100, 100));
    Problem three =
        order(Container.of(180, 160, 200), Item.cylinder("drum", 100, 100).quantity(3)).toBuilder()
            .profile("basic")
            .build();
    Plan before = Plan.builder(three).placements(drums).build();

    Plan after =
        SOLVER.replan(three.toBuilder().aboard(drums.subList(0, 2)).build(), before, BUDGET);

    assertThat(after.placements()).isEqualTo(drums);
  }

  @Test
  void theAuditRefusesCirclesThatOverlapAndADrumOffCentre() {
    Problem two =
        order(Container.of(300, 300, 300), Item.cylinder("drum", 100, 100).quantity(2)).toBuilder()
            .profile("basic")
            .build();
    Placement first = new Placement("drum", 0, 0, 0, 100, 100, 100);
    Function<Placement, List<String>> faults =
        second ->
            SOLVER.verify(Plan.builder(two).placements(List.of(first, second)).build()).stream()
                .map(Violation::rule)
                .toList();

    assertThat(faults.apply(new Placement("drum", 60, 80, 0, 100, 100, 100))).isEmpty();
    assertThat(faults.apply(new Placement("drum", 60, 79, 0, 100, 100, 100))).contains("geometry");
    assertThat(faults.apply(new Placement("drum", 1, 0, 100, 100, 100, 100))).contains("cylinders");
  }
}
