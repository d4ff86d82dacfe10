package ccl.shell.host;

import ccl.api.BadInputException;
import ccl.api.Solver;
import ccl.api.shipment.Shipment;
import ccl.runtime.Application;
import ccl.runtime.Order;
import ccl.runtime.edit.Editor;
import ccl.runtime.host.Messages;
import ccl.runtime.host.Services;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Setup;
import ccl.runtime.text.Face;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What commands share: one run of the command line, or all of an operator's work in the shell. */
public final class Session {
  /** What the terminal can show. */
  public record Screen(int width, boolean colour) {
    /** Where output goes to a file or a pipe. */
    public static final Screen PLAIN = new Screen(100, false);
  }

  /** All that undo takes back. */
  private record State(Optional<Work> work, Setup setup) {}

  private final Application application;
  private final @Nullable ToIntFunction<Optional<Script>> shell;
  private final History<State> history = new History<>();
  private State state = new State(Optional.empty(), Setup.NONE);
  private State recorded = state;
  private Screen screen = Screen.PLAIN;

  private @Nullable PrintStream reserved;
  private volatile boolean finish;

  /**
   * Starts a session, with nothing loaded.
   *
   * @param shell runs a shell, on a script or without; null if this session is one
   */
  public Session(Services services, @Nullable ToIntFunction<Optional<Script>> shell) {
    application = new Application(services);
    this.shell = shell;
  }

  /** Returns what runs a shell from the command line. */
  public ToIntFunction<Optional<Script>> shell() {
    return Objects.requireNonNull(shell);
  }

  /** Returns what the terminal can show. */
  public Screen screen() {
    return screen;
  }

  /** Sets what the terminal can show. */
  public void screen(Screen screen) {
    this.screen = screen;
  }

  /** Returns what the operator has chosen for each spreadsheet that is loaded. */
  public Setup setup() {
    return state.setup;
  }

  /** Sets that. */
  public void setup(Setup setup) {
    state = new State(state.work, setup);
  }

  /** Adds one value of an option to it. */
  public void choose(Option<?> option, String value) {
    setup(state.setup.with(OptionValues.of(option, value)));
  }

  /** Asks the search under way for its best plan so far. */
  public void askToFinish() {
    finish = true;
  }

  /** Starts to listen for Ctrl-C. */
  public Interruption interruption() {
    return interruption(Duration.ZERO);
  }

  /**
   * Starts to listen for Ctrl-C, after which the command has a minute and this much more to end.
   */
  public Interruption interruption(Duration more) {
    finish = false;
    return new Interruption(() -> finish, !isShell(), more.plusMinutes(1));
  }

  /** Returns the file that the order came from, which no plan may replace. */
  public Optional<Path> origin() {
    return state.work.map(work -> work.origin().file());
  }

  /** Returns the spreadsheet that the order came from, which not even the order may replace. */
  public Optional<Path> sheet() {
    return state.work.map(Work::origin).filter(Origin::isSheet).map(Origin::file);
  }

  /** Returns whether an order is loaded. */
  public boolean hasOrder() {
    return state.work.isPresent();
  }

  /** Returns the services. */
  public Services services() {
    return application.services();
  }

  /** Returns the solver. */
  public Solver solver() {
    return services().solver();
  }

  /** Returns whether further commands follow in the same session. */
  public boolean isShell() {
    return shell == null;
  }

  /** Returns what does the work. */
  public Application application() {
    return application;
  }

  /** Returns the order being worked on, with its plans. */
  public Work work() {
    return state.work.orElseThrow(
        () ->
            new BadInputException(
                isShell()
                    ? "No order is loaded. Begin with: load FILE"
                    : "FILE is missing. Give the order's file."));
  }

  /** Sets the order and its plans. */
  public void work(Work work) {
    state = new State(Optional.of(work), state.setup);
  }

  /** Returns the order being worked on. */
  public Order order() {
    return work().order();
  }

  /** Returns the plan or the fleet for the order as it is now, if one was made. */
  public Optional<Shipment> result() {
    return state.work.flatMap(Work::result);
  }

  /** Ends a command. If it has changed anything, that can be undone. */
  public void finished(String command) {
    if (!state.equals(recorded)) {
      history.add(command, recorded);
      recorded = state;
    }
  }

  /** Takes back the last command that changed anything, and returns it. */
  public Optional<String> undo() {
    Optional<History.Entry<State>> last = history.takeLast();
    last.ifPresent(entry -> state = entry.before());
    recorded = state;
    return last.map(History.Entry::command);
  }

  /** Returns the plan or the fleet, or says how to get one. */
  public Shipment requireResult() {
    return result()
        .orElseThrow(
            () ->
                new BadInputException(
                    isShell()
                        ? "There is no plan for the order as it is now. Run: solve"
                        : "PLAN is missing. Give the plan's file."));
  }

  /** Keeps standard output for the results, and sends what bundles print to standard error. */
  public void reserveOutput() {
    reserved = System.out;
    System.setOut(System.err);
  }

  /** Returns where results go. */
  public PrintStream out() {
    return reserved == null ? System.out : reserved;
  }

  /** Prints lines for a person. Nothing in them can steer the terminal. */
  public void print(String text) {
    out().println(Messages.safe(text));
  }

  /** Prints a message apart from the results. */
  public void warn(String message) {
    Messages.warn(message);
  }

  /** Returns what carries out edits. */
  public Editor editor() {
    return new Editor(services(), Face.SHELL);
  }
}
