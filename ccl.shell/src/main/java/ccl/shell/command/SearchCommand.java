package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Verdict;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Batch;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Printing;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Options;
import ccl.shell.host.Interruption;
import ccl.shell.host.Origin;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import ccl.shell.host.Work;
import ccl.shell.text.FleetSummary;
import ccl.shell.text.ProgressLine;
import ccl.shell.text.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that search: each reads an order, runs its operation, and delivers the result. */
@Command
final class SearchCommand extends OrderAction {

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The order. In the shell, the loaded order by default. With -, solve and"
              + " check read one JSON problem a line and write one plan a line.")
  @Nullable Path file;

  @Mixin OutputOptions output = new OutputOptions();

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

    return line;
  }

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(
        operation == Operation.ROUTE ? List.of(Options.FROM, Options.TABLE) : List.of(Options.FROM),
        operation.options());
  }

  @Override
  int run(Session session) {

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
          session,
          new Batch(
              session.application(),
              operation,
              given,
              given.budget(operation.usualTime()),
              line -> json));
    }
    output.check(session, file);
    given.one(Options.TABLE).ifPresent(table -> output.check(session, Path.of(table)));

    Optional<Shipment> from =
        given
            .one(Options.FROM)
            .map(name -> session.application().stored().require(Disk.read(Path.of(name))));
    if (file == null) {
      return onLoaded(session, from);
    }
    Source content = orderIn(file);
    Order order = open(session, operation, content, from);
    dropped(session, false).filter(any -> from.isEmpty()).ifPresent(this::note);
    Work work =
        Work.on(
            order,
            new Origin(
                file,
                content,
                given,
                order.isSheet(),
                order.shipment().form() != Shipment.Form.ORDER && from.isEmpty()));
    return search(
        session, operation, from.isPresent() ? work.changed(order.shipment()) : work, order);
  }

  /**
   * With a vehicle chosen, solve and check are about that vehicle in its fleet, and so run as the
   * fleet was made.
   */
  private int onLoaded(Session session, Optional<Shipment> from) {
    Work work = loaded(session);
    Shipment.Form form = work.shipment().form();
    Operation asked =
        !fillsOneVehicle() || work.vehicle().isEmpty()
            ? operation
            : form == Shipment.Form.ROUTED ? Operation.ROUTE : Operation.PACK;
    if (asked == Operation.ROUTE) {
      work = withPlaces(session, work);
    }
    // The options name an earlier result, or count in the one in hand.
    boolean optionsContinue =
        from.isPresent()
            || given.has(Options.ASSIGN)
            || Options.PROGRESS.stream().anyMatch(given::has);
    boolean keepsLoads = optionsContinue || (work.keepsLoads() && form == asked.form());
    // Pallets that were stored, or built by themselves, may stand ready on the floor.
    boolean keepsPallets =
        work.origin().isPlan() || (form == Shipment.Form.PALLETS && asked != Operation.PALLETISE);
    Shipment start =
        keepsLoads
            ? work.shipment()
            : keepsPallets ? work.shipment().unloaded() : work.shipment().afresh();
    Order order = session.application().continuing(work.order().with(start), from, given);
    return search(session, asked, optionsContinue ? work.changed(order.shipment()) : work, order);
  }

  private boolean fillsOneVehicle() {
    return operation == Operation.SOLVE || operation == Operation.CHECK;
  }

  private int search(Session session, Operation asked, Work work, Order order) {
    Budget budget = given.budget(asked.usualTime());
    Printing printing = new Printing(session.application().services(), given);
    // Ctrl-C is held back until the result is delivered.
    try (Interruption interruption = session.interruption()) {
      Shipment result;
      try (ProgressLine progress = new ProgressLine(Terminals.showsProgress())) {
        result =
            session
                .application()
                .run(asked, order, budget.cancelWhen(interruption).listener(progress));
      }
      if (interruption.getAsBoolean()) {
        session.warn("Stopped early. This is the best plan so far.");
      }
      return deliver(session, work, order.shipment(), printing.worded(result), printing);
    }
  }

  private int deliver(
      Session session, Work work, Shipment start, Shipment result, Printing printing) {
    Verdict verdict = verdict(result);
    session.work(
        operation == Operation.CHECK && verdict != Verdict.FITS
            ? work.answered(result)
            : work.solved(result));
    output.deliver(
        session,
        result,
        printing.content(result),
        () ->
            preface()
                + result
                    .fleet()
                    .map(FleetSummary::of)
                    .orElseGet(
                        () ->
                            Summary.of(
                                result.plan(1),
                                start.trips().stream().map(Trip::plan).findFirst())));
    return operation == Operation.CHECK ? status(verdict) : 0;
  }

  /** Only one vehicle's plan has proofs. */
  static Verdict verdict(Shipment result) {
    return result.fleet().isEmpty()
        ? result.plan(1).verdict()
        : result.left().isEmpty() ? Verdict.FITS : Verdict.UNKNOWN;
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
