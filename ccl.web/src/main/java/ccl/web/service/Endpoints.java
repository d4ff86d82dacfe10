package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Placement;
import ccl.api.Violation;
import ccl.api.io.Exporter;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.Application;
import ccl.runtime.Batch;
import ccl.runtime.Content;
import ccl.runtime.Formats;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.Printing;
import ccl.runtime.StoredResults;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.Edited;
import ccl.runtime.edit.Editor;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.Setup;
import ccl.runtime.option.VehicleList;
import ccl.runtime.stage.Faults;
import ccl.runtime.text.Face;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
          "pdf",
          "application/pdf",
          "xlsx",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  final Map<String, Endpoint> byPath = new LinkedHashMap<>();

  private final Application application;
  private final Views views;
  private final Duration maxTime;

  Endpoints(Application application, Duration maxTime) {
    this.application = application;
    this.maxTime = maxTime;
    views = new Views(application);
    // /v1/solve, /v1/check, /v1/pack, /v1/palletise and /v1/route.
    for (Operation operation : Operation.values()) {
      add(
          "/v1/" + operation.word(),
          request -> search(operation, request),
          operation.options(),
          Request.FORMAT,
          Request.STREAM,
          Request.VIEW);
    }
    add("/v1/check/batch", this::batch, Options.all(Options.ORDER, Options.BUDGET));
    add("/v1/verify", this::verify, Options.ORDER, Options.ONLY);
    add("/v1/edit", this::edit, List.of(), Request.VEHICLE, Request.VIEW);
    add(
        "/v1/export",
        this::export,
        Options.all(Options.ORDER, Options.PAPERS),
        Options.ONLY,
        Request.FORMAT,
        Request.MARK_FAULTS);
    add("/v1/review", this::review, Options.ORDER);
    add("/v1/why", this::why, List.of(), Request.ITEM);
    add("/v1/read", this::read, Options.ORDER);
    add("/v1/columns", this::columns, Options.READING);
    add(
        "/v1/sheets",
        request ->
            Reply.json(application.formats().importer(request.source()).sheets(request.source())),
        List.of());
  }

  private void add(
      String path,
      Function<Request, Reply> work,
      List<? extends Option<?>> shared,
      Option<?>... own) {
    List<Option<?>> options =
        new ArrayList<>(Options.all(shared, List.of(own), List.of(Request.NAME)));
    options.remove(Options.THREADS);
    if (!shared.isEmpty()) {
      options.add(Options.SETUP);
    }
    byPath.put(
        path,
        new Endpoint(
            options,
            request -> {
              request.given =
                  Setup.named(application.services(), request.given).under(request.given, options);
              if (options.contains(Options.VEHICLE)) {
                request.given =
                    VehicleList.expand(
                        request.given, name -> VehicleList.deployed(application.services(), name));
              }
              return work.apply(request);
            }));
  }

  private Reply search(Operation operation, Request request) {
    Exporter exporter = exporter(request, "json");
    Budget budget = request.budget(operation, maxTime);
    Printing printing = new Printing(application.services(), request.given);
    ChangeBody body = ChangeBody.of(request, "order");
    Optional<Shipment> from = body.from().map(application.stored()::require);
    if (from.isEmpty() && Options.PROGRESS.stream().anyMatch(request.given::has)) {
      throw new BadInputException(
          "aboard, at-step and gone count in an earlier plan. Send the body {\"order\": ORDER,"
              + " \"from\": PLAN}.");
    }
    List<String> notes = new ArrayList<>();
    Order order =
        application.open(
            operation, body.subject().notesTo(notes::add), from, request.given, Optional::empty);
    Function<Budget, Shipment> search = share -> application.run(operation, order, share);
    if (!request.given.has(Request.STREAM) && !request.given.has(Request.VIEW)) {
      return reply(printing.content(search.apply(budget)), exporter);
    }
    if (!Formats.ending(exporter).equals("json")) {
      throw new BadInputException(
          "stream and view answer in JSON. Leave out format, and send the result to /v1/export.");
    }
    Function<Shipment, Object> written =
        result ->
            request.given.has(Request.VIEW)
                ? views.ofAll(
                    printing.worded(result),
                    Map.of("notes", notes, "warnings", order.problem().warnings()))
                : views.json(printing.content(result));
    return Reply.json(
        written.apply(
            request.given.has(Request.STREAM)
                ? new StreamedSearch(request.client, search, written)
                    .run(budget, operation != Operation.CHECK && order.shipment().trips().isEmpty())
                : search.apply(budget)));
  }

  private Reply review(Request request) {
    ChangeBody body = ChangeBody.of(request, "plan");
    Shipment stored =
        application.stored().require(body.subject(), Optional.empty(), forStored(request));
    // The plan's own order may have been edited too, and may no longer be what its pallets hold.
    Shipment edited = stored.fleet().isPresent() ? stored : stored.order(stored.plan(1).problem());
    return Reply.json(
        views.ofOne(
            since(body, application.planner().review(edited)), OptionalInt.empty(), Map.of()));
  }

  private Reply edit(Request request) {
    ChangeBody body = ChangeBody.of(request, "plan");
    Shipment shipment = application.stored().require(body.subject());
    OptionalInt vehicle =
        request.given.one(Request.VEHICLE).stream()
            .mapToInt(
                number -> (int) Math.max(0, Math.min(Integer.MAX_VALUE, Long.parseLong(number))))
            .findFirst();
    Editor editor = new Editor(application.services(), Face.PAGE);
    List<String> notes = new ArrayList<>();
    List<Placement> moved = List.of();
    boolean judged = false;
    List<Edit> edits = new EditsJson(application).read(body.edits());
    for (Edit edit : edits) {
      judged = edit instanceof Edit.Assign;
      Edited edited = editor.apply(shipment, vehicle, edit);
      shipment = edited.shipment();
      notes.addAll(edited.notes());
      moved = edited.moved();
    }
    // A result whose rule is gone can still be shown, as long as nothing in it is changed.
    boolean onlyShown =
        shipment.isPlanned() && edits.isEmpty() && !application.stored().hasAllRules(shipment);
    Shipment result =
        since(
            body,
            judged
                ? shipment
                : onlyShown
                    ? application.stored().marked(shipment)
                    : application.planner().review(shipment));
    Map<String, Object> more = Map.of("notes", notes, "moved", moved);
    return Reply.json(
        request.given.has(Request.VIEW)
            ? views.ofAll(result, more)
            : views.ofOne(result, vehicle, more));
  }

  private Shipment since(ChangeBody body, Shipment result) {
    return body.from()
        .map(application.stored()::require)
        .map(earlier -> Views.withChanges(result, earlier))
        .orElse(result);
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
    Shipment stored = application.stored().require(source, Optional.empty(), forStored(request));
    List<Violation> violations = application.stored().verify(stored, source.name());
    List<Finding> faults =
        violations.isEmpty() ? List.of() : Faults.of(stored, application.services().solver());
    return Reply.json(
        Map.of(
            "valid",
            violations.isEmpty(),
            "violations",
            violations,
            "changedRules",
            application.stored().changedRules(stored),
            "findings",
            faults.stream()
                .map(
                    fault ->
                        Map.of(
                            "kind",
                            fault.kind().word(),
                            "code",
                            fault.code(),
                            "boxes",
                            fault.boxes(),
                            "values",
                            fault.values(),
                            "text",
                            fault.text()))
                .toList()));
  }

  private Reply export(Request request) {
    Exporter exporter = exporter(request, "html");
    StoredResults results = application.stored();
    Optional<Shipment> stored =
        request.given.has(Request.MARK_FAULTS)
            ? results
                .read(request.source(), Optional.empty(), forStored(request))
                .map(results::marked)
            : results.readValid(request.source(), forStored(request));
    return reply(
        stored.isPresent()
            ? results.content(stored.get(), request.source(), forStored(request))
            : application.read(request.source(), request.given),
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
        Map.of(
            "notes", notes, "warnings", order.problem().warnings(), "problem", views.json(order)));
  }

  private Reply columns(Request request) {
    return Reply.json(
        application
            .preview(request.source(), request.given)
            .orElse(new Preview(List.of(), Map.of())));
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
