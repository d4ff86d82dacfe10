package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.io.Exporter;
import ccl.shell.host.Disk;
import ccl.shell.host.Interruption;
import ccl.shell.host.Result;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import ccl.shell.text.ProgressLine;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

  /** Writes something in an exporter's format. */
  interface Content {
    void write(Exporter exporter, OutputStream out) throws IOException;
  }

  /** Refuses outputs that cannot work, before the search. */
  void check(Session session, @Nullable Path input) {
    for (Path file : files) {
      session.formats().exporter(file);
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

  /** Runs a search that Ctrl-C can cut short, keeps its result in the session, and delivers it. */
  <R extends Result> R search(
      Session session, Problem problem, Budget budget, Function<Budget, R> search, String preface) {
    try (Interruption interruption = session.interruption()) {
      R result;
      try (ProgressLine progress = new ProgressLine(Terminals.showsProgress())) {
        result = search.apply(budget.cancelWhen(interruption).listener(progress));
      }
      if (interruption.getAsBoolean()) {
        session.warn("Stopped early. This is the best plan so far.");
      }
      session.problem(problem);
      session.result(result);
      deliver(session, result::write, () -> preface + result.summary());
      return result;
    }
  }

  /** Prints the result first, so that it is not lost if a file fails, and then writes the files. */
  void deliver(Session session, Content result, Supplier<String> summary) {
    if (json) {
      try {
        result.write(session.formats().exporter("json"), session.out());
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
    Exporter exporter = session.formats().exporter(file);
    try {
      Disk.replace(file, out -> result.write(exporter, out));
    } catch (SolverException e) {
      throw new SolverException(file + ": " + e.getMessage(), e.getCause());
    }
    if (!quietly) {
      session.print("Wrote " + file);
    }
  }
}
