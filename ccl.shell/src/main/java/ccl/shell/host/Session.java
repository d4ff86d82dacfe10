package ccl.shell.host;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.shell.text.Text;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What commands share: one run of the command line, or all of an operator's work in the shell. */
public final class Session {
  private final Platform platform;
  private final boolean shell;
  private @Nullable Problem problem;
  private @Nullable Plan plan;

  /** Starts a session, with nothing loaded. */
  public Session(Platform platform, boolean shell) {
    this.platform = platform;
    this.shell = shell;
  }

  /** Returns the services. */
  public Platform platform() {
    return platform;
  }

  /** Returns whether further commands follow in the same session. */
  public boolean isShell() {
    return shell;
  }

  /** Returns the importers and exporters. */
  public Formats formats() {
    return new Formats(platform);
  }

  /** Returns the order being worked on. */
  public Problem problem() {
    if (problem == null) {
      throw new BadInputException(shell ? "No order is loaded. Begin with: load FILE" : "FILE is missing. Give the order's file.");
    }
    return problem;
  }

  /** Sets the order, which outdates the plan. */
  public void problem(Problem problem) {
    this.problem = problem;
    plan = null;
  }

  /** Returns the plan for the order as it is now, if one was made. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Sets the plan. */
  public void plan(Plan plan) {
    this.plan = plan;
  }

  /** Returns the plan, or says how to get one. */
  public Plan requirePlan() {
    return plan().orElseThrow(() -> new BadInputException(shell ? "There is no plan for the order as it is now. Run: solve" : "PLAN is missing. Give the plan's file."));
  }

  /** Prints lines for a person. Nothing in them can steer the terminal. */
  public void print(String text) {
    System.out.println(Text.safe(text));
  }

  /** Prints a message apart from the results. */
  public void warn(String message) {
    System.err.println("ccl: " + Text.safe(message));
  }
}
