package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Importer;
import ccl.api.io.Preset;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.deploy.ColumnsFile;
import ccl.runtime.Application;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.Setup;
import ccl.runtime.stage.FixedCargo;
import ccl.runtime.text.Face;
import ccl.shell.edit.Reload;
import ccl.shell.host.Origin;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads an order from a file, or in the shell takes the loaded one. */
abstract class OrderAction extends Action {
  @Option(
      names = "--save-columns",
      paramLabel = "NAME",
      order = 998,
      description =
          "Saves how this spreadsheet is read in the deploy folder, for all with the same"
              + " headings.")
  @Nullable String mapping;

  /** How the last file was read. */
  private final List<String> notes = new ArrayList<>();

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.ORDER;
  }

  @Override
  void finish(Session session) {
    if (mapping != null) {
      session.warn("--save-columns saved nothing, as this command read no sheet as its order.");
    }
  }

  /** Returns the session's work, with its order changed as the options say. */
  Work loaded(Session session) {
    Options.READING.stream()
        .filter(option -> !option.equals(Options.CONTAINER) && given.has(option))
        .forEach(
            option ->
                session.warn(
                    "--"
                        + option.name()
                        + " has no effect on an order that is loaded. Give it to load."));
    Work work = session.work();
    return Application.changes(given)
        ? work.changed(
            FixedCargo.carry(
                session.application().change(work.order(), given).shipment(),
                Face.SHELL,
                note -> notes.add(note.text())))
        : work;
  }

  /**
   * Returns the loaded order with its places, which are read from its file when they are first
   * needed.
   */
  Work withPlaces(Session session, Work work) {
    if (work.shipment().places().isPresent()
        && Options.all(Options.PLACES, List.of(Options.TABLE)).stream().noneMatch(given::has)) {
      return work;
    }
    return work.knowing(
        Reload.withPlaces(session.application(), work, withFiles(work.origin().content()), given));
  }

  /** Reads an order as new work. */
  Work open(Session session, Path file, Source content) {
    Order order = read(session, content, withSetup(session, content), usualContainer(session));
    return Work.on(order, new Origin(file, content, given, order.isSheet(), false));
  }

  /** Reads the order for a search. */
  Order open(Session session, Operation operation, Source content, Optional<Shipment> from) {
    OptionValues options =
        from.flatMap(Shipment::pallets).isPresent() && !given.has(Options.PALLET)
            ? withSetup(session, content).without(Options.PALLET)
            : withSetup(session, content);
    Order order =
        session
            .application()
            .open(operation, content.notesTo(notes::add), from, options, usualContainer(session));
    saveColumns(session, content, options);
    return order;
  }

  private static Supplier<Optional<Preset>> usualContainer(Session session) {
    return () ->
        session.setup().values().one(Options.CONTAINER).map(session.application()::container);
  }

  /**
   * Returns the options, for a sheet with the session's set-up beneath them. Its container is only
   * for a sheet that gets no other.
   */
  private OptionValues withSetup(Session session, Source content) {
    Setup setup = session.setup().without(Options.CONTAINER);
    boolean applies =
        !setup.lines().isEmpty()
            && session.application().formats().all(Importer.class).stream()
                .filter(importer -> importer.accepts(content))
                .limit(1)
                .anyMatch(importer -> !importer.namesContainer());
    return applies ? withVehicleLists(session, setup.under(given, options())) : given;
  }

  /** Reads an order, and notes how. */
  Order read(
      Session session, Source content, OptionValues options, Supplier<Optional<Preset>> usual) {
    Order order = session.application().read(content.notesTo(notes::add), options, usual);
    saveColumns(session, content, options);
    return order;
  }

  /** Returns the options of a command that may read an order as route does. */
  static List<ccl.runtime.option.Option<?>> routingOptions() {
    return Options.all(Options.FLEET, Options.PLACES, List.of(Options.TABLE));
  }

  /** Reads an order with its places, and notes how. */
  Order readRouting(Session session, Source content) {
    Order order = session.application().readRouting(withFiles(content).notesTo(notes::add), given);
    saveColumns(session, content, given);
    return order;
  }

  private void saveColumns(Session session, Source content, OptionValues options) {
    if (mapping != null) {
      save(session, mapping, content, options);
      mapping = null;
    }
  }

  /** Says what goes with the loaded order when another takes its place, if anything does. */
  static Optional<String> dropped(Session session, boolean withPlan) {
    if (!session.hasOrder()) {
      return Optional.empty();
    }
    Work work = session.work();
    List<String> lost = new Reload(session.application(), work).adjustments();
    // Those hold for the next sheet too.
    lost.removeIf(
        what ->
            (what.equals("the rules")
                    && Stream.of(Options.PROFILE, Options.RULE)
                        .anyMatch(session.setup().values()::has))
                || (what.equals("the preferences")
                    && session.setup().values().has(Options.PREFER)));
    if (withPlan && (work.result().isPresent() || work.hasLoads())) {
      lost.add("the plan");
    }
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Dropped with the earlier order: "
                + String.join("; ", lost)
                + ". undo brings it back.");
  }

  /** Adds a line to the {@link #preface()}. */
  void note(String note) {
    notes.add(note);
  }

  private void save(Session session, String name, Source source, OptionValues options) {
    Preview preview =
        session
            .application()
            .preview(source, options)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name() + " has no columns. Leave out --save-columns."));
    Path file =
        DeployCommands.save(
            session,
            "--save-columns",
            name,
            ColumnsFile.ENDING,
            ColumnsFile.text(preview, session.application().prepare(source, options)));
    notes.add("Saved " + file + ". Sheets with these headings are now read in the same way.");
  }

  /** Returns how the file was read, as a paragraph to put before a summary. */
  String preface() {
    return notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n";
  }
}
