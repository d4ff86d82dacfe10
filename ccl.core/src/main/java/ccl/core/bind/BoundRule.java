package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import java.util.Objects;
import java.util.function.Supplier;

/** One thread's constraint for a rule. Whatever the rule throws is blamed on its bundle. */
public final class BoundRule {
  private final DeployedRule rule;
  private final Constraint constraint;
  private final Hints hints;

  BoundRule(ActiveRule active) {
    rule = active.deployed();
    try {
      constraint = Objects.requireNonNull(rule.rule().bind(active), "bind() gave null");
      hints = Objects.requireNonNull(constraint.hints(), "hints() gave null");
    } catch (BadInputException e) {
      throw e.at("rule \"" + rule.name() + "\"");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw rule.threw(e);
    }
  }

  /** Returns the rule. */
  public DeployedRule rule() {
    return rule;
  }

  /** Returns what the rule guarantees. */
  public Hints hints() {
    return hints;
  }

  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  boolean isIdle() {
    return constraint == Constraint.NONE;
  }

  /** Returns whether the boxes from {@code first} to the end may join the load. */
  public boolean allows(Load load, int first) {
    try {
      return first == load.size() - 1 ? constraint.allows(load, load.box(first)) : constraint.allowsAll(load, first);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw rule.threw(e);
    }
  }

  /** Returns how far a finished load is from meeting the rule. */
  public double excess(Load load) {
    return call(() -> constraint.excess(load));
  }

  /** Judges a finished load. */
  public void audit(Load load, Findings findings) {
    call(
        () -> {
          constraint.audit(load, findings);
          return findings;
        });
  }

  private <T> T call(Supplier<T> call) {
    try {
      return call.get();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw rule.threw(e);
    }
  }
}
