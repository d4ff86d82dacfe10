package ccl.core.bind;

import ccl.api.SolverException;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule, its description as read once, and the bundle that it came from. */
public record DeployedRule(Rule rule, RuleSpec spec, String bundle) {
  /** Returns the rule's name. */
  public String name() {
    return spec.name();
  }

  /** Returns the failure of a solve that this rule is to blame for. */
  public SolverException blame(String what, @Nullable Throwable cause) {
    return new SolverException("Rule \"" + name() + "\" of bundle " + bundle + " " + what, cause);
  }

  /** Returns the failure of a solve in which this rule threw. */
  public SolverException threw(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory; // Whoever allocates next is hit, so no rule is to blame.
    }
    return blame("threw " + thrown + where(thrown.getStackTrace()).orElse(""), thrown);
  }

  /** Returns the words for the innermost place in the rule's own code, if a trace has one. */
  public Optional<String> where(StackTraceElement[] trace) {
    String home = rule.getClass().getPackageName();
    return Arrays.stream(trace)
        .filter(frame -> frame.getClassName().startsWith(home))
        .findFirst()
        .map(frame -> ", at " + frame);
  }
}
