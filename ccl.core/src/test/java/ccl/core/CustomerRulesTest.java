package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Verdict;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Direction;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CustomerRulesTest {
  private static final Budget EFFORT = Budget.ofEffort(200);
  private static final Problem TOWER =
      Problem.builder()
          .container(Container.of(10, 10, 30))
          .item(Item.of("cube", 10, 10, 10).quantity(3))
          .rule("own")
          .build();

  private static Solver with(Constraint constraint) {
    Registry registry = Registry.fromClassPath();
    registry.addRule(
        new Rule() {
          @Override
          public RuleSpec spec() {
            return RuleSpec.of("own", "A customer's rule.")
                .attribute(Property.flag("cold", "Keep it cold."));
          }

          @Override
          public Constraint bind(Binding binding) {
            return constraint;
          }
        },
        "acme.rules");
    return new CoreSolver(registry);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "first-fit", "best-fit", "tree", "ruin-recreate"})
  void everyStrategyObeysARuleOfOneLine(String strategy) {
    assertThat(
            with((load, box) -> box.z() <= 10 * Numbers.TICKS)
                .solve(TOWER, EFFORT.strategy(strategy))
                .placements())
        .hasSize(2);
  }

  @Test
  void aRuleThatThrowsFailsThatSolveAndNamesItsBundle() {
    Solver solver =
        with(
            (load, box) -> {
              throw new IllegalStateException("oops");
            });

    assertThatThrownBy(() -> solver.solve(TOWER, EFFORT))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("own", "acme.rules", "oops");
    assertThat(solver.solve(TOWER.toBuilder().clearRules().build(), EFFORT).verdict())
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void aRuleThatHangsFailsThatSolveAndNamesItsBundle() {
    Solver solver =
        with(
            (load, box) -> {
              while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
              }
              return true;
            });

    assertThatThrownBy(() -> solver.solve(TOWER, EFFORT))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("acme.rules", "hangs");
  }

  @Test
  void anExcessThatNoHintAnnouncesIsAnErrorBeforeAnySearch() {
    Solver solver =
        with(
            new Constraint() {
              @Override
              public boolean allows(Load load, Box box) {
                return true;
              }

              @Override
              public double excess(Load load) {
                return 0;
              }
            });
    assertThatThrownBy(() -> solver.check(TOWER, EFFORT))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("acme.rules", "wholeLoad()");
  }

  private static List<String> hintsOf(Constraint constraint) {
    return with(constraint).suggestHints("own", Map.of());
  }

  @Test
  void aRegionIsSuggestedAsMeasuredFromItsOwnWall() {
    assertThat(hintsOf((load, box) -> box.x() >= 45_000))
        .containsExactly(
            ".keepOut(item -> List.of(new Region(0, 0, 0, 45_000, Integer.MAX_VALUE,"
                + " Integer.MAX_VALUE)))");
    assertThat(hintsOf((load, box) -> box.endZ() <= load.container().dz() - 15_000))
        .singleElement()
        .asString()
        .contains("new Region(0, 0, height - 15_000, ");
  }

  @Test
  void aGapAShareOfSupportAndWhoCarriesWhomAreSuggested() {
    Gap gap = new Gap(8000, 8000, 0);
    assertThat(
            hintsOf(
                (load, box) ->
                    IntStream.range(0, load.size())
                        .allMatch(i -> i == box.index() || gap.isKeptBy(box, load.box(i)))))
        .containsExactly(".gaps((item, other) -> new Gap(8_000, 8_000, 0))");
    assertThat(
            hintsOf((load, box) -> box.z() == 0 || load.contactArea(box) >= 0.6 * box.baseArea()))
        .containsExactly(".support(0.6)");
    assertThat(
            hintsOf(
                (load, box) ->
                    load.beneath(box).stream().allMatch(under -> under.weight() >= box.weight())))
        .singleElement()
        .asString()
        .startsWith(".stacking(");
  }

  @Test
  void anOrderOfUnloadingIsSuggested() {
    assertThat(
            hintsOf(
                (load, box) ->
                    Stream.of(Direction.UP, Direction.REAR)
                            .flatMap(way -> load.inLine(box, way).stream())
                            .allMatch(other -> other.stop() <= box.stop())
                        && Stream.of(Direction.DOWN, Direction.FRONT)
                            .flatMap(way -> load.inLine(box, way).stream())
                            .allMatch(other -> other.stop() >= box.stop())))
        .first()
        .isEqualTo(".openSides(Set.of(Direction.REAR))");
  }

  @Test
  void noHintIsSuggestedForARuleThatKeepsNoneOrGivesItsOwn() {
    assertThat(hintsOf((load, box) -> true)).isEmpty();
    assertThat(hintsOf((load, box) -> box.dx() >= box.dy())).isEmpty();
    assertThat(Solver.create().suggestHints("full-support", Map.of())).isEmpty();
  }

  @Test
  void aRegionThatARuleKeepsFreeWithNoHintCostsNoMoreThanItsRoom() {
    Problem problem =
        TOWER.toBuilder()
            .container(Container.of(445, 100, 100))
            .items(List.of(Item.of("carton", 40, 25, 20).quantity(200)))
            .build();
    assertThat(with((load, box) -> box.x() >= 45_000).check(problem, EFFORT).verdict())
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void anItemsDataIsNoIgnoredKey() {
    Item cube = Item.of("cube", 10, 10, 10);
    Function<Item, List<String>> warnings =
        item ->
            Solver.create()
                .check(TOWER.toBuilder().clearRules().items(List.of(item)).build(), EFFORT)
                .warnings();
    assertThat(warnings.apply(cube.data("Order", "A-7"))).isEmpty();
    assertThat(warnings.apply(cube.with("orderNumber", "A-7")))
        .singleElement()
        .asString()
        .contains("ignored", "\"data\"");
  }

  @Test
  void aRuleThatLooksOnlyDownIsFoundOut() {
    Solver solver =
        with(
            (load, box) ->
                load.beneath(box).stream().allMatch(under -> under.weight() >= box.weight()));

    assertThat(solver.testRule("own", Map.of()))
        .anyMatch(finding -> finding.startsWith("allows accepts what the audit refuses"));
  }

  @Test
  void aHintThatIsNoGuaranteeIsFoundOut() {
    Solver solver =
        with(
            new Constraint() {
              @Override
              public boolean allows(Load load, Box box) {
                return box.x() == 0;
              }

              @Override
              public Hints hints() {
                return Hints.NONE.support(1).sufficient();
              }
            });

    assertThat(solver.testRule("own", Map.of()))
        .anyMatch(finding -> finding.contains("breaks the hint support"))
        .anyMatch(finding -> finding.contains("sufficient"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rear-unloading", "full-support", "fragility", "whole-stops"})
  void theCoresRulesAgreeWithThemselves(String rule) {
    assertThat(Solver.create().testRule(rule, Map.of())).isEmpty();
  }

  @Test
  void aMissingRuleOrSettingIsRefusedWithWhatThereIs() {
    assertThatThrownBy(() -> Solver.create().solve(TOWER, EFFORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"own\" is not deployed", "full-support");
    assertThatThrownBy(
            () ->
                Solver.create()
                    .solve(
                        TOWER.toBuilder()
                            .clearRules()
                            .rule("fragility", Map.of("fragileOnFragil", true))
                            .build(),
                        EFFORT))
        .hasMessageContaining("Did you mean \"fragileOnFragile\"");
  }

  @Test
  void aKeyThatNothingReadsIsWarnedOf() {
    Problem problem =
        TOWER.toBuilder()
            .clearRules()
            .items(List.of(Item.of("a", 1, 1, 1).with("cold", true).with("fragil", true)))
            .build();

    assertThat(with(Constraint.NONE).solve(problem, EFFORT).warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("\"cold\"", "the rule own"),
            warning -> assertThat(warning).contains("Did you mean \"fragile\""));
  }

  @Test
  void theRuleThatKeepsABoxOutIsNamed() {
    Solver solver = with((load, box) -> box.z() == 0);

    assertThat(solver.explain(solver.solve(TOWER, EFFORT), "cube"))
        .contains("2 of 3 left", "without own");
  }

  @Test
  void aRuleThatWantsGapsGetsBoxesThatTouchNothing() {
    int gap = 100 * Numbers.TICKS;
    Solver solver =
        with(
            (load, box) ->
                IntStream.range(0, load.size())
                    .mapToObj(load::box)
                    .allMatch(
                        other ->
                            other.index() == box.index()
                                || Math.max(other.x() - box.endX(), box.x() - other.endX())
                                    >= gap));
    Problem.Builder problem = Problem.builder().container(Container.of(600, 240, 240)).rule("own");
    IntStream.rangeClosed(1, 3)
        .forEach(stop -> problem.item(Item.of("for " + stop, 120, 80, 100).turn(false).stop(stop)));

    assertThat(solver.check(problem.build(), Budget.ofEffort(1000)).verdict())
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void aLeastThatNoLoadReachesGivesAnEmptyPlanAndNoFault() {
    Solver solver =
        with(
            new Constraint() {
              @Override
              public boolean allows(Load load, Box box) {
                return true;
              }

              @Override
              public double excess(Load load) {
                return Math.max(0, 4 - load.size()) / 4.0;
              }

              @Override
              public Hints hints() {
                return Hints.NONE.wholeLoad();
              }
            });

    assertThat(solver.solve(TOWER, EFFORT).placements()).isEmpty();
    assertThat(solver.check(TOWER, EFFORT).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void anAttributeCannotHideBehindAnItemsOwnKey() {
    assertThatThrownBy(() -> RuleSpec.of("own", "").attribute(Property.flag("value", "")))
        .hasMessageContaining("an item's own key");
  }

  @Test
  void aRuleThatRandomItemsNeverProvokeIsTriedOnAnOrder() {
    Solver solver =
        with(
            (load, box) ->
                !box.item().id().equals("bleach")
                    || load.beneath(box).stream()
                        .noneMatch(under -> under.item().id().equals("flour")));
    Problem order =
        TOWER.toBuilder()
            .items(List.of(Item.of("bleach", 10, 10, 10), Item.of("flour", 10, 10, 10)))
            .build();

    assertThat(solver.testRule("own", Map.of()))
        .singleElement()
        .asString()
        .contains("refused no load");
    assertThat(solver.testRule("own", order))
        .anyMatch(finding -> finding.startsWith("allows accepts what the audit refuses"));
  }

  @Test
  void aSideThatIsKeptForTheFirstStopsCostsLittleFill() {
    Solver solver =
        Fixtures.solverWith(
            (load, box) -> box.stop() <= 2 ? box.endY() <= 93_000 : box.y() >= 93_000);
    Random random = new Random(1);
    Problem.Builder order =
        Problem.builder().container(Container.of(587, 233, 220)).withoutPreferences();
    for (int i = 0; i < 25; i++) {
      order.item(
          Item.of(
                  "box " + i,
                  30 + random.nextInt(70),
                  25 + random.nextInt(50),
                  20 + random.nextInt(50))
              .quantity(9)
              .stop(1 + i % 5));
    }

    assertThat(solver.solve(order.rule("own").build(), Budget.ofEffort(2000)).fill())
        .isGreaterThan(0.82);
  }
}
