package ccl.core.bind;

import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import java.util.Objects;
import java.util.function.Supplier;

/** One thread's constraint for a rule. Whatever the rule throws is blamed on its bundle. */
public final class BoundRule {
  private static final ClassValue<Boolean> HAS_EXCESS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("excess", Load.class).getDeclaringClass() != Constraint.class;
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private final Deployed<?> rule;
  private final RuleCallMonitor monitor;
  private final Constraint constraint;
  private final Hints hints;

  BoundRule(Active<Rule> active, RuleCallMonitor monitor) {
    this(
        active.deployed(),
        monitor.bind(active.deployed(), () -> active.deployed().service().bind(active)),
        monitor);
  }

  BoundRule(Deployed<?> rule, Constraint constraint, RuleCallMonitor monitor) {
    this.rule = rule;
    this.constraint = constraint;
    this.monitor = monitor;
    hints =
        monitor.bind(rule, () -> Objects.requireNonNull(constraint.hints(), "hints() gave null"));
  }

  /** Returns the rule. */
  public Deployed<?> rule() {
    return rule;
  }

  /** Returns what the rule guarantees. */
  public Hints hints() {
    return hints;
  }

  /** Returns whether the rule has told the search nothing. */
  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  public boolean isHintFree() {
    return hints == Hints.NONE;
  }

  /** Returns whether it has an excess that no search would ask for. */
  boolean hidesExcess() {
    return !hints.isWholeLoad() && HAS_EXCESS.get(constraint.getClass());
  }

  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  boolean isIdle() {
    return constraint == Constraint.NONE;
  }

  /** Returns whether the boxes from {@code first} to the end may join the load. */
  public boolean allows(Load load, int first) {
    monitor.enter(rule);
    try {
      return first == load.size() - 1
          ? constraint.allows(load, load.box(first))
          : constraint.allowsAll(load, first);
    } catch (Throwable e) {
      throw rule.threw(e);
    } finally {
      monitor.leave();
    }
  }

  /** Returns how far a finished load is from meeting the rule. */
  public double excess(Load load) {
    double excess = call(() -> constraint.excess(load));
    if (!(excess >= 0)) {
      throw rule.blame("gave an excess of " + excess + ", not 0 or more.", null);
    }
    return excess;
  }

  /** Judges a finished load. */
  public void audit(Load load, Findings findings) {
    call(
        () -> {
          constraint.audit(load, findings);
          return findings;
        });
  }

  /** Runs some of the rule's code. */
  <T> T call(Supplier<T> call) {
    return monitor.call(rule, call);
  }
}
