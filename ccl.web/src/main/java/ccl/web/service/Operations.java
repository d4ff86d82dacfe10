package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Catalog;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.Units;
import ccl.api.Violation;
import ccl.api.io.Exporter;
import ccl.api.io.PlanImporter;
import ccl.api.io.Presets;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** What each path under {@code /v1/} does. Nothing is kept between requests. */
final class Operations {
  private static final int MOST_IN_BATCH = 10_000;

  private static final Map<String, String> TYPES =
      Map.of(
          "json",
          "application/json",
          "jsonl",
          "application/json",
          "html",
          "text/html;charset=utf-8",
          "csv",
          "text/csv;charset=utf-8",
          "svg",
          "image/svg+xml",
          "xlsx",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private interface Content {
    void write(Exporter exporter, OutputStream out) throws IOException;
  }

  final Map<String, Function<Request, Reply>> posts =
      Map.of(
          "/v1/solve",
          this::solve,
          "/v1/check",
          this::check,
          "/v1/check/batch",
          this::batch,
          "/v1/pack",
          this::pack,
          "/v1/verify",
          this::verify,
          "/v1/export",
          this::export,
          "/v1/read",
          this::read,
          "/v1/columns",
          this::columns);

  final Map<String, Supplier<Reply>> gets =
      Map.of("/v1/rules", this::rules, "/v1/containers", this::containers);

  private final Services services;
  private final Settings settings;

  Operations(Services services, Settings settings) {
    this.services = services;
    this.settings = settings;
  }

  private Solver solver() {
    return services.one(Solver.class);
  }

  Reply health() {
    return Reply.json(Map.of("status", "ok", "rules", solver().catalog().rules().size()));
  }

  private Reply solve(Request request) {
    Exporter exporter = exporter(request.get("format").orElse("json"));
    Plan plan = solver().solve(problem(request), request.budget("2s", settings.maxTime()));
    return reply(exporter, (format, out) -> format.write(plan, out));
  }

  private Reply check(Request request) {
    Exporter exporter = exporter(request.get("format").orElse("json"));
    Plan plan = solver().check(problem(request), request.budget("100ms", settings.maxTime()));
    return reply(exporter, (format, out) -> format.write(plan, out));
  }

  private Reply pack(Request request) {
    Exporter exporter = exporter(request.get("format").orElse("json"));
    Fleet fleet = solver().pack(problem(request), request.budget("5s", settings.maxTime()));
    return reply(exporter, (format, out) -> format.write(fleet, out));
  }

  private Reply read(Request request) {
    Problem problem = problem(request);
    String json =
        new String(
            reply(exporter("jsonl"), (format, out) -> format.write(problem, out)).body, UTF_8);
    return Reply.json(
        Map.of(
            "notes",
            request.notes,
            "warnings",
            problem.warnings(),
            "problem",
            new RawValue(json.strip())));
  }

  private Reply columns(Request request) {
    Source source =
        request.source(services, request.get("name").orElse("the request"), request.body);
    return Reply.json(
        Importing.preview(services, request, source).orElse(new Preview(List.of(), Map.of())));
  }

  /**
   * Answers each problem of a list in turn. One that is bad, or that the time does not reach, gets
   * an error in its place.
   */
  private Reply batch(Request request) {
    Budget budget = request.budget("100ms", settings.maxTime());
    Exporter exporter = exporter("jsonl");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write('[');
    List<byte[]> problems = split(request.body);
    for (int i = 0; i < problems.size(); i++) {
      try {
        if (budget.isCancelled()) {
          throw new Refusal(503, "The request's time ran out before this problem. Send it again.");
        }
        Plan plan =
            solver()
                .check(
                    problem(
                        request, request.source(services, "problem " + (i + 1), problems.get(i))),
                    budget);
        out.writeBytes(reply(exporter, (format, line) -> format.write(plan, line)).body);
      } catch (Refusal | BadInputException | SolverException e) {
        out.writeBytes(Reply.json(Map.of("error", String.valueOf(e.getMessage()))).body);
      }
      out.write(i + 1 < problems.size() ? ',' : ' ');
    }
    out.write(']');
    return new Reply(200, "application/json", out.toByteArray());
  }

  private static List<byte[]> split(byte[] body) {
    List<byte[]> parts = new ArrayList<>();
    try (JsonParser parser = Reply.JSON.createParser(body)) {
      boolean list = parser.nextToken() == JsonToken.START_ARRAY;
      while (list
          && parser.nextToken() == JsonToken.START_OBJECT
          && parser.currentTokenLocation().getByteOffset() >= 0) {
        int from = (int) parser.currentTokenLocation().getByteOffset();
        parts.add(
            Arrays.copyOfRange(
                body, from, (int) parser.skipChildren().currentLocation().getByteOffset()));
        if (parts.size() > MOST_IN_BATCH) {
          throw new Refusal(413, "The batch is past the limit of 10,000 problems. Split it.");
        }
      }
      if (parser.currentToken() == JsonToken.END_ARRAY && parser.nextToken() == null) {
        return parts;
      }
    } catch (IOException e) {
      // The advice is the same as for a body of another shape.
    }
    throw new BadInputException(
        "The body is not a list of problems, from entry "
            + (parts.size() + 1)
            + " on. Send [{...}, {...}] in UTF-8, nested at most 64 deep.");
  }

  private record Stored(List<Violation> violations, Content content) {}

  private Stored stored(Request request) {
    Source source =
        request.source(services, request.get("name").orElse("the request"), request.body);
    for (PlanImporter importer : services.all(PlanImporter.class).toList()) {
      if (importer.holdsPlan(source)) {
        Plan plan = importer.readPlan(source);
        return new Stored(solver().verify(plan), (format, out) -> format.write(plan, out));
      }
      Fleet fleet = importer.readFleet(source).orElse(null);
      if (fleet != null) {
        return new Stored(solver().verify(fleet), (format, out) -> format.write(fleet, out));
      }
    }
    throw new BadInputException("The body holds no plan. Send one such as /v1/solve returns.");
  }

  private Reply verify(Request request) {
    List<Violation> violations = stored(request).violations;
    return Reply.json(
        Map.of(
            "valid",
            violations.isEmpty(),
            "violations",
            violations.stream()
                .map(
                    fault ->
                        Map.of(
                            "rule", fault.rule(), "step", fault.step(), "message", fault.message()))
                .toList()));
  }

  private Reply export(Request request) {
    Stored stored = stored(request);
    if (!stored.violations.isEmpty()) {
      throw new BadInputException(
          "The plan is not valid: "
              + stored.violations.get(0).message()
              + " /v1/verify lists every fault.");
    }
    return reply(exporter(request.get("format").orElse("html")), stored.content);
  }

  private Reply rules() {
    Catalog catalog = solver().catalog();
    return Reply.json(
        Map.of(
            "rules",
            specs(catalog.rules()),
            "preferences",
            specs(catalog.preferences()),
            "profiles",
            catalog.profiles().stream()
                .map(
                    entry ->
                        Map.of(
                            "name",
                            entry.value().name(),
                            "summary",
                            entry.value().summary(),
                            "rules",
                            entry.value().rules(),
                            "preferences",
                            entry.value().preferences(),
                            "bundle",
                            entry.bundle()))
                .toList(),
            "strategies",
            catalog.strategies().stream().map(Catalog.Entry::value).toList()));
  }

  private static List<Map<String, Object>> specs(List<Catalog.Entry<RuleSpec>> entries) {
    return entries.stream()
        .map(
            entry ->
                Map.of(
                    "name",
                    entry.value().name(),
                    "summary",
                    entry.value().summary(),
                    "role",
                    entry.value().role().orElse(""),
                    "settings",
                    properties(entry.value().settings()),
                    "attributes",
                    properties(entry.value().attributes()),
                    "bundle",
                    entry.bundle()))
        .toList();
  }

  private static List<Map<String, String>> properties(List<Property<?>> properties) {
    return properties.stream()
        .map(
            property ->
                Map.of(
                    "name",
                    property.name(),
                    "summary",
                    property.summary(),
                    "type",
                    property.describe()))
        .toList();
  }

  private Reply containers() {
    return Reply.json(
        services.one(Presets.class).all().stream()
            .map(
                preset ->
                    Map.of(
                        "name",
                        preset.name(),
                        "summary",
                        preset.summary(),
                        "size",
                        preset.container()
                            + " "
                            + preset.units().orElse(Units.DEFAULT).length().symbol()))
            .toList());
  }

  private Problem problem(Request request) {
    return problem(
        request, request.source(services, request.get("name").orElse("the request"), request.body));
  }

  private Problem problem(Request request, Source source) {
    Problem problem = Importing.read(services, request, source);
    if (request.get("profile").isEmpty() && request.get("prefer").isEmpty()) {
      return problem;
    }
    Problem.Builder changed = problem.toBuilder();
    request.get("profile").ifPresent(changed::profile);
    request.all("prefer").forEach(changed::prefer);
    return changed.build();
  }

  /** Offers only the formats whose size follows that of the plan. */
  private Exporter exporter(String ending) {
    return services
        .all(Exporter.class)
        .filter(exporter -> exporter.ending().equals(ending) && TYPES.containsKey(ending))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no format \""
                        + ending
                        + "\". Use one of: "
                        + String.join(", ", new TreeSet<>(TYPES.keySet()))
                        + "."));
  }

  private static Reply reply(Exporter exporter, Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
    try {
      content.write(exporter, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reply(
        200, TYPES.getOrDefault(exporter.ending(), "application/octet-stream"), out.toByteArray());
  }
}
