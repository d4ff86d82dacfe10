package ccl.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A rule allows all while its audit refuses, so only the last audit keeps a bad plan in. */
class FinalAuditTest {
  private static final Budget EFFORT = Budget.ofEffort(50).threads(1);
  private static final Problem CUBES =
      Problem.builder()
          .profile("basic")
          .rule("own")
          .container(Container.of(100, 10, 10))
          .item(Item.of("cube", 10, 10, 10).quantity(2))
          .build();

  private static Solver refusing(Predicate<Box> refused, Hints hints) {
    return Fixtures.solverWith(
        new Constraint() {
          @Override
          public boolean allows(Load load, Box box) {
            return true;
          }

          @Override
          public Hints hints() {
            return hints;
          }

          @Override
          public void audit(Load load, Findings findings) {
            if (refused.test(load.box(0))) {
              findings.add(load.box(0), "is refused");
            }
          }
        });
  }

  /** Its hints claim to say all, so nothing before the last audit has cause to ask it. */
  private static Solver twoFaced() {
    return refusing(box -> true, Hints.NONE.sufficient());
  }

  private static void assertWithheld(ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("acme.rules", "its own audit refuses", "step 1 (cube) is refused");
  }

  @Test
  void solveHandsOverNoPlanThatFailsItsAudit() {
    assertWithheld(() -> twoFaced().solve(CUBES, EFFORT));
  }

  @Test
  void checkHandsOverNoPlanThatFailsItsAudit() {
    assertWithheld(() -> twoFaced().check(CUBES, EFFORT));
  }

  @Test
  void packHandsOverNoPlanThatFailsItsAudit() {
    assertWithheld(() -> twoFaced().pack(CUBES, EFFORT));
  }

  @Test
  void aRoutesPlanIsAuditedEvenWhereTheHintsSettledItsVerdict() {
    try (RouteChecker checker = twoFaced().routeChecker(CUBES, EFFORT)) {
      RouteChecker.Result result = checker.check(1);

      assertThat(result.fits()).isTrue();
      assertWithheld(result::plan);
    }
  }

  @Test
  void aRouteIsAuditedBeforeItFitsWhereTheHintsDoNotSayAll() {
    try (RouteChecker checker = refusing(box -> true, Hints.NONE).routeChecker(CUBES, EFFORT)) {
      assertWithheld(() -> checker.check(1));
    }
  }

  @Test
  void improveAuditsBothThePlanThatItGetsAndTheOneThatItMakes() {
    Plan atTheDoor =
        Plan.builder(CUBES.toBuilder().prefer("short", 1).build())
            .placements(
                List.of(
                    new Placement("cube", 80, 0, 0, 10, 10, 10),
                    new Placement("cube", 90, 0, 0, 10, 10, 10)))
            .build();

    assertThatThrownBy(() -> twoFaced().improve(atTheDoor, EFFORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is refused");
    assertWithheld(
        () ->
            refusing(box -> box.x() < 80_000, Hints.NONE.sufficient()).improve(atTheDoor, EFFORT));
  }
}
