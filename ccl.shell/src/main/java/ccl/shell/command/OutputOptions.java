package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import ccl.api.io.Exporter;
import ccl.api.shipment.Shipment;
import ccl.runtime.Content;
import ccl.runtime.host.Disk;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.CargoText;
import ccl.shell.text.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a result goes. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the result to a file, whose ending picks the format. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints the result as JSON instead of a summary.")
  boolean json;

  /** Refuses outputs that cannot work, before the search. */
  void check(Session session, @Nullable Path input) {
    for (Path file : files) {
      session.application().formats().exporter(file);
      Disk.requireWritable(file);
      requireOther(file, input);
      requireOther(file, session.origin().orElse(null));
    }
  }

  static void requireOther(Path file, @Nullable Path input) {
    try {
      if (input != null
          && Files.exists(file)
          && Files.exists(input)
          && Files.isSameFile(file, input)) {
        throw new BadInputException(
            file + " is the input, and would be lost. Choose another name.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints the result first, so that it is not lost if a file fails, and then writes the files. */
  void deliver(Session session, Content result, Supplier<String> summary) {
    if (json) {
      try {
        result.write(session.application().formats().exporter("json"), session.out());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      String text = summary.get();
      if (!text.isEmpty()) {
        session.print(text + (files.isEmpty() ? "" : "\n"));
      }
    }
    for (Path file : files) {
      save(session, file, result, json);
    }
  }

  static void save(Session session, Path file, Content result, boolean quietly) {
    requireOther(file, session.sheet().orElse(null));
    Exporter exporter = session.application().formats().exporter(file);
    try {
      Disk.replace(file, out -> result.write(exporter, out));
    } catch (SolverException e) {
      throw new SolverException(file + ": " + e.getMessage(), e.getCause());
    }

    if (!quietly) {
      session.print("Wrote " + file);
    }
  }

  /**
   * A result that a crew must not load by is never written in silence. Programs read JSON, and its
   * verdict.
   */
  /** Delivers a result, and warns of a file that no crew should load by. */
  void deliver(Session session, Shipment result, Content content, Supplier<String> summary) {
    deliver(session, content, summary);
    files.forEach(file -> caution(result, file).ifPresent(session::warn));
  }

  /** Writes a result to a file, and warns if no crew should load by it. */
  static void save(Session session, Path file, Shipment result, Content content) {
    save(session, file, content, false);
    caution(result, file).ifPresent(session::warn);
  }

  private static Optional<String> caution(Shipment result, Path file) {
    int faults = Summary.faultsOf(result).size();
    if (faults > 0) {
      return Optional.of(
          "Warning: "
              + file
              + " is NOT VALID, with "
              + Text.count(faults, "fault", "faults")
              + ". Do not load by it.");
    }
    if (!isJson(file)
        && !result.left().isEmpty()
        && CargoText.plans(result).stream().allMatch(plan -> plan.placements().isEmpty())) {
      return Optional.of(
          "Warning: "
              + file
              + " is an EMPTY loading sheet: no box is placed. Unlike check, solve loads as much as"
              + " fits.");
    }
    return Optional.empty();
  }

  static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
