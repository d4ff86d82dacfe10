package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.runtime.Batch;
import ccl.runtime.KeptPallets;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Options;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.edit.Reload;
import ccl.shell.host.Interruption;
import ccl.shell.host.Origin;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import ccl.shell.host.Work;
import ccl.shell.text.FleetSummary;
import ccl.shell.text.ProgressLine;
import ccl.shell.text.Summary;
import ccl.shell.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that search: each reads an order, runs its operation, and delivers the result. */
@Command
final class SearchCommand extends OrderAction {
  /** The option of the searches that can start from a plan. */
  static final class Restart {
    @Option(
        names = "--afresh",
        description = "Keeps nothing of the earlier plan but the boxes that are aboard or pinned.")
    boolean afresh;
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The order. In the shell, the loaded order by default, but for route. With -, solve and"
              + " check read one JSON problem a line and write one plan a line.")
  @Nullable Path file;

  @Mixin OutputOptions output = new OutputOptions();

  private final Restart restart = new Restart();
  private final Operation operation;

  SearchCommand(Operation operation) {
    this.operation = operation;
  }

  @Override
  CommandLine parser() {
    CommandLine line = super.parser();
    List<String> lines = operation.description();
    String status =
        operation == Operation.CHECK ? "0 fits, 1 does not fit, 3 unknown." : "0 with a result.";
    line.getCommandSpec()
        .usageMessage()
        .description(
            lines.get(0), lines.get(1) + " Ctrl-C gives the best so far. Status: " + status);
    if (fillsOneVehicle()) {
      line.getCommandSpec().addMixin("restart", CommandSpec.forAnnotatedObject(restart));
    }
    return line;
  }

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return fillsOneVehicle()
        ? Options.all(List.of(Options.FROM), operation.options())
        : Options.all(
            operation == Operation.ROUTE ? List.of(Options.TABLE) : List.of(), operation.options());
  }

  @Override
  int run(Session session) {
    Budget budget = given.budget(operation.usualTime());
    if (String.valueOf(file).equals("-") && fillsOneVehicle()) {
      if (Stream.of(Options.FROM, Options.ABOARD, Options.AT_STEP).anyMatch(given::has)) {
        throw new BadInputException(
            "A stream's problems share no earlier plan. Leave out --from, --aboard and --at-step,"
                + " and give each problem its \"aboard\".");
      }
      if (!output.files.isEmpty()) {
        throw new BadInputException(
            "A stream's plans go to standard output. Leave out -o, and redirect it.");
      }
      Importer json = session.application().formats().importer("json");
      return ProblemStream.run(
          session, new Batch(session.application(), operation, given, budget, line -> json));
    }
    output.check(session, file);
    given.one(Options.TABLE).ifPresent(table -> output.check(session, Path.of(table)));
    if (operation == Operation.ROUTE) {
      if (file == null) {
        throw new BadInputException("FILE is missing. Give a problem with a depot and stops.");
      }
      Source content = Disk.read(file);
      Order order = readRouting(session, content);
      return search(
          session, Work.on(order, new Origin(file, content, given, false, false)), order, budget);
    }
    Optional<Plan> from =
        given
            .one(Options.FROM)
            .map(name -> session.application().stored().requirePlan(Disk.read(Path.of(name))));
    Work work = file == null ? loaded(session) : opened(session, file, from);
    if (fillsOneVehicle()) {
      work = continuing(session, work, from);
    }
    Order order =
        new Order(
            work.problem(), Objects.toString(file, ""), work.order().isSheet(), Optional.empty());
    return search(session, work, order.startingFrom(work.start()), budget);
  }

  /** Reads the order in a file, which may be that of a stored plan with pallets. */
  private Work opened(Session session, Path file, Optional<Plan> from) {
    Source content = Disk.read(file);
    Work work = open(session, file, content, from.map(plan -> Reload.containerOf(plan.problem())));
    return work.order().isSheet()
        ? work
        : work.builtAs(
            session.application().stored().withPallets(content).flatMap(Result::pallets));
  }

  private boolean fillsOneVehicle() {
    return operation == Operation.SOLVE || operation == Operation.CHECK;
  }

  /** Settles which plan the search starts from, and which of its boxes are aboard. */
  private Work continuing(Session session, Work work, Optional<Plan> from) {
    if (from.isEmpty()
        && work.problem().pallet().isPresent()
        && work.latest().isPresent()
        && (given.has(Options.ABOARD) || given.has(Options.AT_STEP))) {

      note(PlanChange.ON_PALLETS);
      return continuing(session, work.onItsPallets(), from);
    }
    Work next = work;
    if (from.isPresent() || given.has(Options.ABOARD) || given.has(Options.AT_STEP)) {
      Optional<Plan> earlier = from.or(work::latest);
      Optional<Plan> alike =
          earlier.filter(plan -> plan.problem().units().equals(work.problem().units()));
      alike.ifPresent(plan -> requireAboardOrdered(session, work.order(), plan));
      Order order = session.application().continuing(work.order(), earlier, given);
      next =
          new Work(
              order,
              work.origin(),
              Optional.empty(),
              alike
                  .filter(plan -> startsWith(plan, order.problem().aboard()))
                  .map(FixedBoxes.of(order.problem())::in),
              earlier,
              work.builtPallets());
    }
    return restart.afresh ? next.startingFrom(Optional.empty()) : next;
  }

  /**
   * Says in the steps of the earlier sheet what must come off, if the order no longer has a box
   * that is aboard.
   */
  private void requireAboardOrdered(Session session, Order order, Plan earlier) {
    if (order.problem().aboard().isEmpty()
        || given.has(Options.ABOARD)
        || given.has(Options.AT_STEP)) {
      FixedBoxes fixed =
          FixedBoxes.of(
              session
                  .application()
                  .continuing(order.with(earlier.problem()), Optional.of(earlier), given)
                  .problem());
      fixed.requireAboardIn(order.problem(), fixed.in(earlier));
    }
  }

  private static boolean startsWith(Plan plan, List<Placement> boxes) {
    return plan.placements().stream().limit(boxes.size()).toList().equals(boxes);
  }

  private int search(Session session, Work work, Order order, Budget budget) {
    if (file != null) {
      dropped(session, false).ifPresent(this::note);
    }
    // Ctrl-C is held back until the result is delivered.
    try (Interruption interruption = session.interruption()) {
      Result result;
      try (ProgressLine progress = new ProgressLine(Terminals.showsProgress())) {
        result =
            session
                .application()
                .run(operation, order, budget.cancelWhen(interruption).listener(progress));
      }
      // A search that starts from a plan with pallets sees to them itself.
      boolean seenTo = fillsOneVehicle() && work.start().flatMap(Plan::pallets).isPresent();
      if (work.builtPallets().isPresent() && !seenTo) {
        result = new KeptPallets(session.solver(), work.builtPallets().get()).in(result);
      }
      return deliver(session, work, result, interruption.getAsBoolean());
    }
  }

  private int deliver(Session session, Work work, Result result, boolean stoppedEarly) {
    if (stoppedEarly) {
      session.warn("Stopped early. This is the best plan so far.");
    }
    boolean failed =
        operation == Operation.CHECK && result.plans().get(0).verdict() != Verdict.FITS;
    session.work(failed ? work.answered(result) : work.solved(result));
    output.deliver(session, result, () -> preface() + summary(result, work.start()));
    if (given.has(Options.FROM)) {
      work.start().ifPresent(start -> warnOfLostRules(session, start.problem(), result.problem()));
    }
    return operation == Operation.CHECK ? status(result.plans().get(0).verdict()) : 0;
  }

  /** The options that an earlier plan was made with are easily forgotten on the next run. */
  private static void warnOfLostRules(Session session, Problem earlier, Problem now) {
    List<String> lost =
        earlier.rules().keySet().stream().filter(rule -> !now.rules().containsKey(rule)).toList();
    if (!lost.isEmpty()) {
      session.warn(
          "The earlier plan has rules that this one has not: "
              + Text.few(lost)
              + ". To keep them, give --profile or --rule again.");
    }
  }

  private static String summary(Result result, Optional<Plan> start) {
    return result instanceof Result.OfFleet several
        ? FleetSummary.of(several.fleet())
        : Summary.of(result.plans().get(0), start);
  }

  /** Returns the exit status that stands for a verdict. */
  static int status(Verdict verdict) {
    return switch (verdict) {
      case FITS -> 0;
      case DOES_NOT_FIT -> 1;
      case UNKNOWN -> 3;
    };
  }
}
