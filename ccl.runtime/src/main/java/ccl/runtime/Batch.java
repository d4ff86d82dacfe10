package ccl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Budget;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.runtime.host.Messages;
import ccl.runtime.option.OptionValues;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;

/** Answers JSON problems one after another, each with one line: its plan, or its error. */
public final class Batch {
  private final Application application;
  private final Operation operation;
  private final OptionValues given;
  private final Budget budget;
  private final Function<Source, Importer> importers;
  private final Exporter exporter;

  /** Takes the options and the budget for each problem, and what picks its importer. */
  public Batch(
      Application application,
      Operation operation,
      OptionValues given,
      Budget budget,
      Function<Source, Importer> importers) {
    this.application = application;
    this.operation = operation;
    this.given = given;
    this.budget = budget;
    this.importers = importers;
    exporter = application.formats().exporter("jsonl");
  }

  /** Answers a problem, which messages call by its number. */
  public byte[] answer(long number, byte[] problem) {
    String name = "problem " + number;
    try {
      Source source = Source.of(name, problem);
      Order order = application.read(importers.apply(source), source, given, Optional::empty);
      return new Printing(application.services(), given)
          .content(application.run(operation, order, budget))
          .bytes(exporter);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      String message = Messages.of(e);
      return error(message.startsWith(name) ? message : name + ": " + message);
    }
  }

  /** Returns the line that stands for a problem that has no answer. */
  public static byte[] error(String message) {
    StringBuilder json = new StringBuilder("{\"error\":\"");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append("\"}\n").toString().getBytes(UTF_8);
  }
}
