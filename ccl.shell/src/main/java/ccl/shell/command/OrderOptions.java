package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.Violation;
import ccl.api.io.Importer;
import ccl.api.io.PlanImporter;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.shell.host.Disk;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import ccl.shell.text.RuleText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how an order is read, and change it. */
final class OrderOptions {
  @Option(
      names = "--container",
      paramLabel = "PRESET|LxWxH",
      description =
          "The container: a preset (see containers), or a size such as 720x245x240 or"
              + " 7.2x2.45x2.4m.")
  @Nullable String container;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The profile, in place of the order's.")
  @Nullable String profile;

  @Option(
      names = "--rule",
      paramLabel = "NAME[:key=value,...]",
      description = "Adds a rule or changes its settings. NAME:false removes it. Repeatable.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--prefer",
      paramLabel = "NAME[:WEIGHT]",
      description =
          "Adds a preference, or changes its weight or its key=value settings. NAME:false removes"
              + " it, and none all. Repeatable.")
  List<String> preferences = new ArrayList<>();

  @Option(
      names = "--problem",
      paramLabel = "N",
      description = "Picks one problem from a file of many, from 1.")
  @Nullable Integer number;

  @Mixin SheetOptions sheet = new SheetOptions();

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "An option of the importer that reads the file. Repeatable.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--whole-stops",
      description = "Loads each stop whole or not at all: short for --rule whole-stops.")
  boolean wholeStops;

  /** How the last file was read. */
  final List<String> notes = new ArrayList<>();

  /** Reads a file; without one, takes the session's order. Either way the options apply. */
  Problem read(Session session, @Nullable Path file) {
    if (file == null) {
      Problem problem = session.problem();
      if (container != null) {
        problem =
            problem.toBuilder()
                .vehicles(List.of())
                .container(container(session, container, problem))
                .build();
      }
      return change(problem);
    }
    return read(session, file, () -> session.container().map(text -> chosen(session, text)));
  }

  /** Reads a file, with a container for when neither it nor the options name one. */
  private Problem read(Session session, Path file, Supplier<Optional<Preset>> usual) {
    Source source = prepare(session, Disk.read(file)).notesTo(notes::add);
    Importer importer = session.formats().importer(source);
    if (container == null && !importer.namesContainer()) {
      source = usual.get().map(source::container).orElse(source);
    }
    source = source.options(options, importer);
    Problem problem = change(importer.read(source));
    sheet.save(session, importer, source);
    if (!importer.namesContainer() && !problem.units().equals(Units.DEFAULT) && !rules.isEmpty()) {
      notes.add(
          "A length or a weight in --rule that has no unit is in the sheet's: "
              + problem.units().length().symbol()
              + " or "
              + problem.units().weight().symbol()
              + ".");
    }
    session.origin(file, !importer.namesContainer());
    return problem;
  }

  /**
   * Reads the plan or the fleet in a file, if it holds one; a plan perhaps for the order in another
   * file.
   */
  Optional<Result> readResult(Session session, Path file, @Nullable Path orderFile) {
    Source source =
        number == null || orderFile != null ? Disk.read(file) : Disk.read(file).problem(number);
    for (PlanImporter importer : session.formats().all(PlanImporter.class)) {
      if (importer.holdsPlan(source)) {
        Problem problem =
            read(
                session,
                orderFile == null ? file : orderFile,
                () -> Optional.of(containerOf(importer.readPlan(source))));
        return Optional.of(new Result.OfPlan(importer.readPlan(source, problem)));
      }
      Optional<Result> fleet = importer.readFleet(source).map(Result.OfFleet::new);
      if (fleet.isPresent()) {
        if (orderFile != null
            || container != null
            || profile != null
            || wholeStops
            || !preferences.isEmpty()
            || !rules.isEmpty()) {
          throw new BadInputException(
              file
                  + " is a fleet, whose plans are judged by their own orders. Leave out the order"
                  + " and the options that change it.");
        }
        return fleet;
      }
    }
    return Optional.empty();
  }

  private static Preset containerOf(Plan plan) {
    return new Preset("", "", plan.problem().container(), Optional.of(plan.problem().units()));
  }

  /** Reads a stored result, and refuses one that fails its audit. */
  Optional<Result> readValidResult(Session session, Path file) {
    Optional<Result> result = readResult(session, file, null);
    List<Violation> violations =
        SearchCommand.about(
            file,
            () ->
                result.map(stored -> stored.verify(session.platform().solver())).orElse(List.of()));
    if (!violations.isEmpty()) {
      throw new BadInputException(
          file
              + " is not a valid plan: "
              + violations.get(0).message()
              + " Run verify on it for every fault.");
    }
    return result;
  }

  /** Tells a source what the options say of it. */
  Source prepare(Session session, Source source) {
    Source prepared = number == null ? source : source.problem(number);
    if (container != null) {
      prepared = prepared.container(chosen(session, container));
    }
    return sheet.applyTo(prepared);
  }

  /** Applies the profile, the rules and the preferences. */
  Problem change(Problem problem) {
    Problem changed = profile == null ? problem : problem.toBuilder().profile(profile).build();
    for (String rule : rules) {
      changed = RuleText.parse(rule).applyTo(changed);
    }
    for (String preference : preferences) {
      changed = changed.toBuilder().prefer(preference).build();
    }
    return wholeStops ? changed.toBuilder().rule("whole-stops").build() : changed;
  }

  /**
   * Returns a container for an order that is already read. A bare size is in the unit that it had
   * on reading.
   */
  static Container container(Session session, String text, Problem problem) {
    Preset preset = chosen(session, text);
    Optional<Units> units =
        preset
            .units()
            .or(() -> Optional.of(Units.DEFAULT).filter(any -> session.sheet().isPresent()));
    return new Preset(preset.name(), preset.summary(), preset.container(), units)
        .in(problem.units());
  }

  static Preset chosen(Session session, String container) {
    return session.platform().one(Presets.class).named(container);
  }

  /** Returns how the file was read, as a paragraph to put before a summary. */
  String preface() {
    return notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n";
  }
}
