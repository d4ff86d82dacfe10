package ccl.core;

import static ccl.core.Fixtures.basic;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.BoundRules;
import ccl.core.bind.Guarantees;
import java.util.List;
import java.util.function.BiConsumer;

/** Sets up the engine's parts for the tests inside its packages. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a problem with no rules. */
  public static Problem basic(Container container, Item... items) {
    return Problem.builder().profile("basic").container(container).items(List.of(items)).build();
  }

  /** Returns a solver in which the rule "own" of the bundle "acme.rules" is this constraint. */
  public static Solver solverWith(Constraint constraint) {
    return new CoreSolver(registryWith(constraint));
  }

  /** Binds a problem's rules and preferences. */
  public static BoundRules rulesOf(Problem problem) {
    return bind(problem, Registry.fromClassPath());
  }

  /** Binds a problem for which the preference "own" costs nothing, and gives these notices. */
  public static BoundRules rulesOf(Problem problem, BiConsumer<Load, Notices> adviser) {
    Registry registry = Registry.fromClassPath();
    registry.addPreference(
        new Preference() {
          @Override
          public RuleSpec spec() {
            return RuleSpec.of("own", "A customer's preference.");
          }

          @Override
          public Cost bind(PreferenceBinding binding) {
            return new Cost() {
              @Override
              public double of(Load load, Box box) {
                return 0;
              }

              @Override
              public void notices(Load load, Notices notices) {
                adviser.accept(load, notices);
              }
            };
          }
        },
        "acme.rules");
    return bind(problem, registry);
  }

  /** Returns what follows from one rule with these hints. */
  public static Guarantees guarantees(Hints hints) {
    Constraint hinting =
        new Constraint() {
          @Override
          public boolean allows(Load load, Box box) {
            return true;
          }

          @Override
          public Hints hints() {
            return hints;
          }
        };
    Problem any = basic(Container.of(1, 1, 1), Item.of("any", 1, 1, 1));
    return bind(any.toBuilder().rule("own").build(), registryWith(hinting)).guarantees();
  }

  private static BoundRules bind(Problem problem, Registry registry) {
    return new BoundRulePool(new ActiveRules(problem, registry.current())).rules(0);
  }

  private static Registry registryWith(Constraint constraint) {
    Registry registry = Registry.fromClassPath();
    registry.addRule(
        new Rule() {
          @Override
          public RuleSpec spec() {
            return RuleSpec.of("own", "A customer's rule.");
          }

          @Override
          public Constraint bind(Binding binding) {
            return constraint;
          }
        },
        "acme.rules");
    return registry;
  }
}
