package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Changes;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Violation;
import ccl.api.io.Exporter;
import ccl.api.io.Preset;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.runtime.Application;
import ccl.runtime.Batch;
import ccl.runtime.Content;
import ccl.runtime.Formats;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Result;
import ccl.runtime.StoredResults;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The paths that take a body. Each calls the application, and nothing is kept between requests. */
final class Endpoints {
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

  final Map<String, Endpoint> byPath = new LinkedHashMap<>();

  private final Application application;
  private final Duration maxTime;

  Endpoints(Application application, Duration maxTime) {
    this.application = application;
    this.maxTime = maxTime;
    // /v1/solve, /v1/check, /v1/pack, /v1/palletise and /v1/route.
    for (Operation operation : Operation.values()) {
      add(
          "/v1/" + operation.word(),
          request -> search(operation, request),
          operation.options(),
          Request.FORMAT);
    }
    add("/v1/check/batch", this::batch, Options.all(Options.ORDER, Options.BUDGET));
    add("/v1/verify", this::verify, Options.ORDER);
    add("/v1/export", this::export, Options.ORDER, Request.FORMAT, Request.MARK_FAULTS);
    add("/v1/review", this::review, Options.ORDER);
    add("/v1/why", this::why, List.of(), Request.ITEM);
    add("/v1/read", this::read, Options.ORDER);
    add("/v1/columns", this::columns, Options.READING);
  }

  private void add(
      String path,
      Function<Request, Reply> work,
      List<? extends Option<?>> shared,
      Option<?>... own) {
    List<Option<?>> options =
        new ArrayList<>(Options.all(shared, List.of(own), List.of(Request.NAME)));
    options.remove(Options.THREADS);
    byPath.put(path, new Endpoint(options, work));
  }

  private Reply search(Operation operation, Request request) {
    Exporter exporter = exporter(request, "json");
    Budget budget = request.budget(operation, maxTime);
    Order order =
        switch (operation) {
          case SOLVE, CHECK -> continuing(request);
          case PACK, PALLETISE -> application.read(request.source(), request.given);
          case ROUTE -> application.readRouting(request.source(), request.given);
        };
    return reply(application.run(operation, order, budget), exporter);
  }

  /** Reads an order, and any plan that it starts from. A sheet goes into that plan's container. */
  private Order continuing(Request request) {
    ChangeBody body = ChangeBody.of(request, "order");
    Optional<Plan> from = body.from().map(application.stored()::requirePlan);
    if (from.isEmpty()
        && (request.given.has(Options.ABOARD) || request.given.has(Options.AT_STEP))) {
      throw new BadInputException(
          "aboard and at-step count in an earlier plan. Send the body {\"order\": ORDER, \"from\":"
              + " PLAN}.");
    }
    Optional<Preset> container =
        from.map(Plan::problem)
            .map(old -> new Preset("", "", old.container(), Optional.of(old.units())));
    return application.continuing(
        application.read(body.subject(), request.given, () -> container), from, request.given);
  }

  private Reply review(Request request) {
    ChangeBody body = ChangeBody.of(request, "plan");
    Result stored =
        application.stored().require(body.subject(), Optional.empty(), forStored(request));
    if (!(stored instanceof Result.OfPlan one)) {
      throw new BadInputException(
          body.subject().name()
              + " is a fleet, and a review is of one vehicle. Send one of its plans.");
    }
    Plan plan = application.services().solver().review(one.plan());
    if (body.from().isPresent()) {
      List<Placement> before =
          application
              .stored()
              .requirePlan(body.from().get())
              .placements(plan.problem().units().length());
      plan = plan.toBuilder().changes(Changes.between(before, plan.placements())).build();
    }
    return Reply.json(
        Map.of("plan", json(new Result.OfPlan(plan)), "figures", PlanFigures.of(plan)));
  }

  /** Answers each problem of a list in turn. One that the time does not reach gets an error. */
  private Reply batch(Request request) {
    Budget budget = request.budget(Operation.CHECK, maxTime);
    Batch batch =
        new Batch(
            application, Operation.CHECK, request.given, budget, application.formats()::importer);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write('[');
    List<byte[]> problems = split(request.body);
    for (int i = 0; i < problems.size(); i++) {
      out.writeBytes(
          budget.isCancelled()
              ? Batch.error("The request's time ran out before this problem. Send it again.")
              : batch.answer(i + 1L, problems.get(i)));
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

  /**
   * Clients send one query to every path, and a stored plan has always kept its rules under their
   * profile. Its pallets are built, whatever the query names.
   */
  private static OptionValues forStored(Request request) {
    return request.given.without(Options.PROFILE).without(Options.PALLET);
  }

  private Reply verify(Request request) {
    Source source = request.source();
    List<Violation> violations =
        application
            .stored()
            .verify(
                application.stored().require(source, Optional.empty(), forStored(request)),
                source.name());
    return Reply.json(Map.of("valid", violations.isEmpty(), "violations", violations));
  }

  private Reply export(Request request) {
    Exporter exporter = exporter(request, "html");
    StoredResults results = application.stored();
    Optional<Result> stored =
        request.given.has(Request.MARK_FAULTS)
            ? results
                .read(request.source(), Optional.empty(), forStored(request))
                .map(results::marked)
            : results.readValid(request.source(), forStored(request));
    return reply(
        stored.isPresent() ? stored.get() : application.read(request.source(), request.given),
        exporter);
  }

  private Reply why(Request request) {
    return Reply.json(
        application
            .stored()
            .explain(
                application.stored().requireValid(request.source(), request.given),
                request.given.one(Request.ITEM)));
  }

  private Reply read(Request request) {
    List<String> notes = new ArrayList<>();
    Order order = application.read(request.source().notesTo(notes::add), request.given);

    return Reply.json(
        Map.of("notes", notes, "warnings", order.problem().warnings(), "problem", json(order)));
  }

  private Reply columns(Request request) {
    return Reply.json(
        application
            .preview(request.source(), request.given)
            .orElse(new Preview(List.of(), Map.of())));
  }

  private RawValue json(Content content) {
    return new RawValue(
        new String(content.bytes(application.formats().exporter("json")), UTF_8).strip());
  }

  private Exporter exporter(Request request, String usual) {
    return application.formats().exporter(request.given.one(Request.FORMAT).orElse(usual));
  }

  private static Reply reply(Content content, Exporter exporter) {
    return new Reply(
        200,
        TYPES.getOrDefault(Formats.ending(exporter), "application/octet-stream"),
        content.bytes(exporter));
  }
}
