package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Numbers;
import ccl.api.Spelling;
import ccl.api.io.Source;
import ccl.runtime.Operation;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a request sent: its query, as options, and its body. */
final class Request {
  static final Option<Source> NAME =
      Option.plain(
          "name",
          "NAME",
          Option.Form.TEXT,
          "How messages call the body. Its ending can pick the importer.");
  static final Option<Reply> FORMAT =
      Option.plain(
          "format",
          "ENDING",
          Option.Form.TEXT,
          "The format of the answer: json, jsonl, html, pdf, csv, xlsx, svg, or a deployed"
              + " exporter's ending.");
  static final Option<Reply> VEHICLE =
      Option.plain(
          "vehicle",
          "N",
          Option.Form.NUMBER,
          "The vehicle of a fleet whose load is edited and shown.");
  static final Option<Reply> ITEM =
      Option.plain(
          "item",
          "ID",
          Option.Form.TEXT,
          "The item to ask about. By default, the first 20 that were left.");

  static final Option<Reply> MARK_FAULTS =
      Option.plain(
          "mark-faults",
          "",
          Option.Form.FLAG,
          "Writes a plan that is not valid too, with its faults marked.");

  static final Option<Reply> STREAM =
      Option.plain(
          "stream",
          "",
          Option.Form.FLAG,
          "Answers with one JSON object a line: progress and best as the search goes on, and last"
              + " result or error.");
  static final Option<Reply> VIEW =
      Option.plain(
          "view",
          "",
          Option.Form.FLAG,
          "Answers with the result, its order and every vehicle's figures, as a program needs them"
              + " to show it.");

  /** Every path takes these, though some have no use for them. */
  private static final Set<String> TOLERATED =
      Set.of(
          "time effort seed strategy profile container problem name format sheet units decimal weights column"
              .split(" ", -1));

  final byte[] body;
  OptionValues given;

  final Client client;

  Request(List<Option<?>> options, String query, byte[] body, Client client) {
    this.body = body;
    this.client = client;
    Map<String, List<String>> parameters = parse(query);
    List<String> known = options.stream().map(Option::name).toList();
    for (String name : parameters.keySet()) {
      if (!known.contains(name) && !TOLERATED.contains(name)) {
        throw new BadInputException(
            "There is no parameter \""
                + name
                + "\"."
                + Spelling.suggestion(name, known)
                + " The parameters are: "
                + String.join(", ", known)
                + ".");
      }
    }
    given = new OptionValues(options, option -> parameters.getOrDefault(option.name(), List.of()));
  }

  /**
   * An empty value is none, and a line break parts several. The servlet's own parsing would eat a
   * body that is labelled a form.
   */
  private static Map<String, List<String>> parse(String query) {
    Map<String, List<String>> parameters = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      try {
        if (!pair.isEmpty()) {
          String name = URLDecoder.decode(parts[0], UTF_8);
          String value =
              parts.length == 2
                  ? URLDecoder.decode(parts[1], UTF_8)
                  : TOLERATED.contains(name) ? "" : "true";
          parameters
              .computeIfAbsent(name, key -> new ArrayList<>())
              .addAll(value.lines().filter(line -> !line.isEmpty()).toList());
        }
      } catch (IllegalArgumentException e) {
        throw new Refusal(400, "The query has a broken percent escape. Encode it again.");
      }
    }
    return parameters;
  }

  Source source() {
    return Source.of(given.one(NAME).orElse("the request"), body);
  }

  /**
   * Returns a budget of one thread, as the workers share the cores. Even one of effort ends at the
   * longest time.
   */
  Budget budget(Operation operation, Duration longest) {
    Budget budget = given.budget(Collections.min(List.of(operation.usualTime(), longest)));
    if (budget.time().filter(time -> time.compareTo(longest) > 0).isPresent()) {
      throw new BadInputException(
          "time is past this service's limit of "
              + Numbers.format(longest.toMillis() / 1000.0)
              + "s. Ask for less.");
    }
    long start = System.nanoTime();
    return budget
        .threads(1)
        .cancelWhen(() -> client.hasGone() || System.nanoTime() - start > longest.toNanos());
  }
}
