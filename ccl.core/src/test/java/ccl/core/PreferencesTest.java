package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Notice;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped preferences, and what they tell the crew. */
class PreferencesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EFFORT = Budget.ofEffort(3000).threads(1);
  private static final Container TRAILER = Container.of(1360, 245, 270).maxWeight(24_000);

  private static Problem.Builder load(Container container, Item... items) {
    return Problem.builder().container(container).items(List.of(items));
  }

  private static Plan solve(Problem.Builder problem) {
    return SOLVER.solve(problem.build(), EFFORT);
  }

  /** Returns the notices on a load as it is given, which a cancelled search leaves alone. */
  private static List<Notice> noticesOn(Problem.Builder problem, Placement... load) {
    Plan plan = Plan.builder(problem.build()).placements(List.of(load)).build();
    return SOLVER.improve(plan, EFFORT.cancelWhen(() -> true)).notices();
  }

  private static double centre(Plan plan, ToDoubleFunction<Placement> middle) {
    Map<String, Double> weights =
        plan.problem().items().stream().collect(Collectors.toMap(Item::id, Item::weight));
    return plan.placements().stream()
            .mapToDouble(p -> weights.get(p.item()) * middle.applyAsDouble(p))
            .sum()
        / plan.placements().stream().mapToDouble(p -> weights.get(p.item())).sum();
  }

  @Test
  void aBoxWithRoomToSlideMustBeStrappedAndOneAtTheFrontWallNeedNot() {
    Problem.Builder crate = load(TRAILER, Item.of("crate", 100, 100, 80).weight(50));
    assertThat(noticesOn(crate, new Placement("crate", 0, 0, 0, 100, 100, 80))).isEmpty();
    assertThat(noticesOn(crate, new Placement("crate", 90, 0, 0, 100, 100, 80)))
        .containsExactly(
            new Notice(
                "loose",
                0,
                List.of(1),
                "Strap the crate of step 1: it stands free toward the cab."));
  }

  @Test
  void smallGapsAddUpAlongARow() {
    Placement[] row =
        IntStream.range(0, 4)
            .mapToObj(i -> new Placement("crate", 115 * i, 0, 0, 100, 100, 80))
            .toArray(Placement[]::new);
    assertThat(noticesOn(load(TRAILER, Item.of("crate", 100, 100, 80).quantity(4)), row))
        .flatMap(Notice::boxes)
        .containsExactly(3, 4);
  }

  @Test
  void windowsThatTheFirstStopHeldUpMustBeStrappedAfterIt() {
    Problem.Builder problem =
        load(
                Container.of(400, 100, 200),
                Item.of("window", 20, 100, 150).quantity(3).stop(2).weight(40),
                Item.of("crate", 100, 100, 140).weight(200))
            .route(List.of("Ry", "Aars"));
    assertThat(
            noticesOn(
                problem,
                new Placement("window", 0, 0, 0, 20, 100, 150),
                new Placement("window", 20, 0, 0, 20, 100, 150),
                new Placement("window", 40, 0, 0, 20, 100, 150),
                new Placement("crate", 60, 0, 0, 100, 100, 140)))
        .containsExactly(
            new Notice(
                "loose",
                1,
                List.of(1, 2, 3),
                "After Ry, strap the 3 x window of step 1: they stand free toward the rear."));
  }

  @Test
  void aSlenderBoxIsTurnedToStandAgainstWhatHoldsIt() {
    Plan plan =
        solve(
            load(
                Container.of(400, 200, 200),
                Item.of("mirror", 120, 15, 150).weight(20),
                Item.of("wardrobe", 200, 100, 180).weight(90)));
    assertThat(plan.notices()).isEmpty();
  }

  @Test
  void bricksGoUnderInsulation() {
    Problem.Builder problem =
        load(
            Container.of(120, 80, 220),
            Item.of("insulation", 120, 80, 120).weight(15),
            Item.of("bricks", 120, 80, 90).weight(800));
    assertThat(solve(problem).placements())
        .map(Placement::item)
        .containsExactly("bricks", "insulation");
    assertThat(
            noticesOn(
                problem,
                new Placement("insulation", 0, 0, 0, 120, 80, 120),
                new Placement("bricks", 0, 0, 120, 120, 80, 90)))
        .containsExactly(
            new Notice(
                "crushed",
                0,
                List.of(1),
                "Lay a board over the insulation of step 1, and check that it bears 800 kg."));
  }

  @Test
  void aStatedStrengthThatNoRuleKeepsIsStillWarnedOf() {
    assertThat(
            solve(load(TRAILER, Item.of("crate", 100, 100, 80).weight(50).with("maxLoad", 10)))
                .warnings())
        .singleElement()
        .asString()
        .contains("maxLoad");
  }

  @Test
  void aBoxIsBuriedOnlyIfNoOpenSideIsNear() {
    Problem.Builder problem =
        load(
                Container.of(500, 100, 200),
                Item.of("beam", 500, 100, 50).stop(2),
                Item.of("tin", 50, 50, 30))
            .prefer("none")
            .prefer("within-reach");
    Placement[] load = {
      new Placement("beam", 0, 0, 0, 500, 100, 50), new Placement("tin", 0, 0, 50, 50, 50, 30)
    };
    assertThat(noticesOn(problem, load))
        .map(Notice::text)
        .containsExactly(
            "At stop 1, bring a hook or a ladder for the tin of step 2: it lies 4.5 m in, past"
                + " later stops' cargo.",
            "Carry or push in the tin of step 2: it goes 4.5 m past cargo that is already in.");
    assertThat(noticesOn(problem.prefer("within-reach:max=5m"), load))
        .map(Notice::kind)
        .containsExactly("far");
  }

  @Test
  void threeHeavyBoxesStandTogetherNearTheMiddleOfALongTrailer() {
    Plan plan =
        solve(
            load(
                Container.of(1500, 250, 270).maxWeight(20_000),
                Item.of("press", 150, 70, 95).weight(6500).quantity(2),
                Item.of("pump", 160, 65, 70).weight(4700).quantity(2)));
    assertThat(plan.placements()).hasSize(3);
    DoubleSummaryStatistics starts =
        plan.placements().stream().mapToDouble(Placement::x).summaryStatistics();
    assertThat(starts.getMax() - starts.getMin()).isLessThanOrEqualTo(320);
    assertThat(centre(plan, p -> p.x() + p.dx() / 2)).isCloseTo(750, within(150.0));
    assertThat(plan.notices()).map(Notice::kind).containsOnly("loose");
  }

  @Test
  void heavyDrumsAreCentredAndTheCrewIsToldToStrapThem() {
    Plan plan =
        solve(
            load(
                TRAILER,
                Item.of("large drum", 210, 110, 210).weight(5500).quantity(3).with("fragile", true),
                Item.of("small drum", 180, 95, 180)
                    .weight(3500)
                    .quantity(2)
                    .with("fragile", true)));
    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(centre(plan, p -> p.x() + p.dx() / 2)).isCloseTo(680, within(136.0));
    assertThat(centre(plan, p -> p.y() + p.dy() / 2)).isCloseTo(122.5, within(5.0));
    assertThat(plan.notices()).map(Notice::kind).contains("loose");
  }

  @Test
  void weightAtOneEndIsNoticed() {
    assertThat(
            noticesOn(
                load(TRAILER, Item.of("coil", 200, 245, 100).weight(20_000)),
                new Placement("coil", 0, 0, 0, 200, 245, 100)))
        .containsExactly(
            new Notice(
                "off-centre",
                0,
                List.of(),
                "Check the axle loads: the centre of gravity is 5.8 m ahead of the middle."));
  }

  @Test
  void cartonsWithRoomToSpareAreLoadedInAFewFullBlocks() {
    Plan plan =
        SOLVER.solve(
            load(
                    Container.of(590, 235, 239),
                    Item.of("a", 60, 47, 40).quantity(60).weight(20),
                    Item.of("b", 70, 58, 50).quantity(36).weight(30),
                    Item.of("c", 50, 39, 35).quantity(36).weight(9))
                .build(),
            EFFORT.effort(20_000).seed(5));
    assertThat(plan.notices()).isEmpty();
    assertThat(plan.steps()).hasSizeLessThanOrEqualTo(12);
  }

  @Test
  void shortTakesTheFewestLoadingMetres() {
    Problem.Builder pallets =
        load(TRAILER, Item.of("pallet", 120, 80, 130).quantity(18).weight(900));
    assertThat(solve(pallets).placements()).anyMatch(p -> p.x() + p.dx() > 1000);
    assertThat(solve(pallets.prefer("short")).placements())
        .hasSize(18)
        .allMatch(p -> p.x() + p.dx() <= 360);
  }

  @Test
  void evenSharesTheWeightAmongTheSameNumberOfVehicles() {
    Problem.Builder drums =
        load(
            Container.of(120, 100, 100).maxWeight(500),
            Item.of("drum", 20, 20, 30).quantity(54).weight(24));
    assertThat(SOLVER.pack(drums.build(), EFFORT).plans())
        .map(plan -> plan.placements().size())
        .containsExactly(20, 20, 14);
    Fleet even = SOLVER.pack(drums.prefer("even").build(), EFFORT);
    assertThat(even.plans()).map(plan -> plan.placements().size()).containsExactly(18, 18, 18);
    assertThat(SOLVER.verify(even)).isEmpty();
  }

  @Test
  void aLoadThatNobodyCouldBetterEndsTheSearchAtOnce() {
    Plan plan =
        SOLVER.solve(
            load(Container.of(200, 100, 100), Item.of("cube", 100, 100, 90).quantity(2).weight(5))
                .build(),
            Budget.ofEffort(1_000_000));
    assertThat(plan.effort()).isLessThan(10);
  }

  @Test
  void aSearchThatNoLongerImprovesEndsLongBeforeItsBudget() {
    Plan plan =
        SOLVER.solve(
            load(TRAILER, Item.of("mast", 20, 20, 250).quantity(3)).build(),
            Budget.ofEffort(1_000_000));
    assertThat(plan.notices()).isNotEmpty();
    assertThat(plan.effort()).isLessThan(3000);
  }

  @Test
  void aCheckAndASolveWithNoPreferencesGiveTheFirstLoadAndNoNotices() {
    Problem.Builder problem = load(TRAILER, Item.of("coil", 200, 200, 100).weight(20_000));
    for (Plan plan :
        List.of(SOLVER.check(problem.build(), EFFORT), solve(problem.prefer("none")))) {
      assertThat(plan.placements()).map(Placement::x).containsExactly(0.0);
      assertThat(plan.notices()).isEmpty();
    }
  }

  @Test
  void aPlanListsItsPreferencesAndStandsAlone() {
    Problem problem =
        solve(
                load(TRAILER, Item.of("crate", 100, 100, 80))
                    .prefer("steady:2")
                    .prefer("centred:false")
                    .prefer("short"))
            .problem();
    assertThat(problem.preferences())
        .containsOnlyKeys("steady", "light-on-top", "within-reach", "together", "short");
    assertThat(problem.preferences().get("steady")).containsEntry("weight", 2.0);
    assertThat(SOLVER.solve(problem, EFFORT).problem().preferences())
        .isEqualTo(problem.preferences());
  }

  @ParameterizedTest
  @CsvSource({
    "stedy, Did you mean \"steady\"",
    "steady:-1, weight is \"-1\"",
    "steady:much, Give a number",
    "steady:max=1, no setting \"max\""
  })
  void aWrongPreferenceIsRefusedWithItsMend(String text, String message) {
    assertThatThrownBy(() -> solve(load(TRAILER, Item.of("crate", 100, 100, 80)).prefer(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"steady", "light-on-top", "within-reach", "together", "centred", "short", "even"})
  void eachShippedPreferencePassesItsTrial(String name) {
    assertThat(SOLVER.testRule(name, Map.of())).isEmpty();
  }
}
