package ccl.core.bind;

import ccl.api.SolverException;
import ccl.api.rule.Constraint;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule or a preference, its description as read once, and the bundle that it came from. */
public record Deployed<S>(S service, RuleSpec spec, String bundle, String version) {
  /** Watching costs a call two changes of thread, which is a fifth of a small route's check. */
  private static final Set<String> SHIPPED =
      Set.of("ccl.rules.fog", "ccl.rules.aarstiderne", "ccl.rules.vehicle", "ccl.rules.handling");

  /** Takes one whose bundle has no known version. */
  public Deployed(S service, RuleSpec spec, String bundle) {
    this(service, spec, bundle, "");
  }

  String origin() {
    return version.isEmpty() ? bundle : bundle + " " + version;
  }

  /** Returns how messages call it: {@code rule "fragility"}. */
  public String label() {
    return (service instanceof Rule || service instanceof Constraint ? "rule" : "preference")
        + " \""
        + name()
        + "\"";
  }

  /** Returns whether it is not one that ccl ships, and so is watched lest it hang. */
  public boolean isForeign() {
    String home = service.getClass().getPackageName();
    return !home.startsWith("ccl.core.") && !SHIPPED.contains(home);
  }

  /** Returns its name. */
  public String name() {
    return spec.name();
  }

  /** Returns the failure of a solve that it is to blame for. */
  public SolverException blame(String what, @Nullable Throwable cause) {
    String label = Character.toUpperCase(label().charAt(0)) + label().substring(1);
    return new SolverException(label + " of bundle " + bundle + " " + what, cause);
  }

  /** Returns the failure of a solve in which it threw. */
  public SolverException threw(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory; // Whoever allocates next is hit, so no rule is to blame.
    }
    return blame("threw " + thrown + where(thrown.getStackTrace()).orElse(""), thrown);
  }

  /** Returns the words for the innermost place in its own code, if a trace has one. */
  public Optional<String> where(StackTraceElement[] trace) {
    String home = service.getClass().getPackageName();
    return Arrays.stream(trace)
        .filter(frame -> frame.getClassName().startsWith(home))
        .findFirst()
        .map(frame -> ", at " + frame);
  }
}
