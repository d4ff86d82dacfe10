package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Verdict;
import ccl.api.preference.Cost;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Attribute;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import ccl.api.search.Search;
import ccl.api.search.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Preferences and strategies from other bundles. */
class CustomerPreferencesTest {
  private static final Budget EFFORT = Budget.ofEffort(500).threads(1);
  private static final Problem ORDER =
      Problem.builder()
          .container(Container.of(200, 100, 200))
          .item(Item.of("light", 100, 100, 110).quantity(2).weight(10))
          .item(Item.of("heavy", 100, 100, 80).quantity(2).weight(40))
          .prefer("none")
          .prefer("own")
          .build();
  private static final Cost HEAVY_LOW =
      (load, box) -> box.weight() < 25 ? 0 : (double) box.z() / load.container().dz();

  private final Registry registry = Registry.fromClassPath();
  private final Solver solver = new CoreSolver(registry);

  private void deploy(RuleSpec spec, Function<PreferenceBinding, Cost> cost) {
    registry.addPreference(
        new Preference() {
          @Override
          public RuleSpec spec() {
            return spec;
          }

          @Override
          public Cost bind(PreferenceBinding binding) {
            return cost.apply(binding);
          }
        },
        "acme");
  }

  private void deploy(Cost cost) {
    deploy(RuleSpec.of("own", "A test's."), binding -> cost);
  }

  private static List<Double> heights(Plan plan, String item) {
    return plan.placements().stream().filter(p -> p.item().equals(item)).map(Placement::z).toList();
  }

  @Test
  void heavyGoodsGoLowWithNoBoxLost() {
    deploy(HEAVY_LOW);
    assertThat(heights(solver.solve(ORDER.toBuilder().prefer("none").build(), EFFORT), "heavy"))
        .contains(110.0);
    Plan plan = solver.solve(ORDER, EFFORT);
    assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
    assertThat(heights(plan, "heavy")).containsExactly(0.0, 0.0);
  }

  @Test
  void aWishThatOnlyLeavingBoxesCouldMeetLeavesNone() {
    deploy((load, box) -> box.z() > 0 ? 1e6 : 0);
    assertThat(solver.solve(ORDER, EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void aLoadThatLeavesBoxesBehindIsArrangedToo() {
    deploy(HEAVY_LOW);
    Plan plan =
        solver.solve(
            ORDER.toBuilder()
                .item(Item.of("pole", 900, 5, 5))
                .container(Container.of(200, 100, 300))
                .build(),
            EFFORT);
    assertThat(plan.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(heights(plan, "heavy")).containsExactly(0.0, 0.0);
  }

  @Test
  void itsAttributesAreReadAndNotWarnedOf() {
    Property<Boolean> low = Property.flag("low", "It stands low.");
    deploy(
        RuleSpec.of("own", "A test's.").attribute(low),
        binding -> {
          Attribute<Boolean> wanted = binding.attribute(low);
          return (load, box) -> wanted.of(box) && box.z() > 0 ? 1 : 0;
        });
    Problem marked =
        ORDER.toBuilder()
            .items(List.of(ORDER.items().get(0), ORDER.items().get(1).with("low", "yes")))
            .build();
    Plan plan = solver.solve(marked, EFFORT);
    assertThat(heights(plan, "heavy")).containsExactly(0.0, 0.0);
    assertThat(plan.warnings()).isEmpty();
    assertThat(solver.solve(marked.toBuilder().prefer("none").build(), EFFORT).warnings())
        .singleElement()
        .asString()
        .contains("the preference own reads it");
  }

  @Test
  void aCostThatIsNoNumberOrThrowsIsBlamedOnItsBundleAndNeverAskedInACheck() {
    deploy((load, box) -> box.z() == 0 ? Double.NaN : List.<Double>of().get(0));
    assertThatThrownBy(() -> solver.solve(ORDER, EFFORT))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("Preference \"own\" of bundle acme");
    assertThat(solver.check(ORDER, EFFORT).verdict()).isEqualTo(Verdict.FITS);
  }

  @Test
  void aPlanIsVerifiedWhereItsPreferenceIsNotDeployed() {
    deploy(HEAVY_LOW);
    assertThat(Solver.create().verify(solver.solve(ORDER, EFFORT))).isEmpty();
  }

  @Test
  void theTrialFindsACostThatDependsOnTheOrderOfBoxes() {
    deploy((load, box) -> box.index() == 0 ? box.x() : 0);
    assertThat(solver.testRule("own", Map.of()))
        .singleElement()
        .asString()
        .contains("order of its boxes");
  }

  @Test
  void theTrialFindsACostThatTellsNothingApart() {
    deploy((load, box) -> 1);
    assertThat(solver.testRule("own", Map.of()))
        .singleElement()
        .asString()
        .contains("not really tried");
  }

  @Test
  void aStrategyThatOffersACheaperCompleteLoadIsHeard() {
    deploy(HEAVY_LOW);
    List<List<Placement>> kept = new ArrayList<>();
    List<Placement> dear = stacks("light", 110, "heavy", 80);
    List<Placement> cheap = stacks("heavy", 80, "light", 110);
    registry.addStrategy(
        new Strategy() {
          @Override
          public String name() {
            return "three";
          }

          @Override
          public void run(Search search) {
            for (List<Placement> load : List.of(dear, cheap, dear)) {
              search.offer(load);
              kept.add(search.best());
            }
          }
        },
        "acme");
    Plan plan = solver.solve(ORDER, EFFORT.strategy("three"));
    assertThat(kept).containsExactly(dear, cheap, cheap);
    assertThat(plan.placements()).containsExactlyInAnyOrderElementsOf(cheap);
  }

  private static List<Placement> stacks(String lower, int height, String upper, int more) {
    return Stream.of(0, 100)
        .flatMap(
            x ->
                Stream.of(
                    new Placement(lower, x, 0, 0, 100, 100, height),
                    new Placement(upper, x, 0, height, 100, 100, more)))
        .toList();
  }
}
