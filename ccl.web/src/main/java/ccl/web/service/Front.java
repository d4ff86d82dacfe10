package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.runtime.Application;
import ccl.runtime.HttpService;
import ccl.runtime.host.Services;
import ccl.web.Resources;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The one servlet: finds what a path does, guards it, and records each answer. */
final class Front extends HttpServlet {
  private static final long serialVersionUID = 1L;

  /** The report runs in a frame of the page, with its scripts inline, and takes on this policy. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self' 'unsafe-inline' data:; style-src 'self'"
          + " 'unsafe-inline'; img-src data:; connect-src 'self'; frame-ancestors 'none'; base-uri"
          + " 'none'";

  /** The paths that need no token. */
  private final transient Map<String, Supplier<Reply>> open = new HashMap<>();

  private final transient Map<String, Supplier<Reply>> guarded;
  private final transient Map<String, Endpoint> posts;
  private final transient Optional<PrintStream> log;
  private final transient Access access;
  private final transient Bodies bodies;
  private final transient Gate gate;
  private final transient Metrics metrics = new Metrics();
  private final transient HangUps hangUps = new HangUps();

  Front(HttpService.Settings settings, Gate gate, Services services) {
    this.gate = gate;
    log = settings.log();
    access = new Access(settings.token());
    bodies = new Bodies(settings);
    posts = new Endpoints(new Application(services), settings.maxTime()).byPath;
    Listings listings = new Listings(services);
    guarded =
        Map.of(
            "/v1/rules",
            listings::rules,
            "/v1/containers",
            listings::containers,
            "/v1/pallets",
            listings::pallets,
            "/metrics",
            () -> metrics.reply(gate));
    open.put(
        "/v1/health",
        () ->
            gate.isDraining()
                ? new Refusal(503, "The service is stopping.").reply()
                : listings.health());
    open.put("/v1/openapi.json", () -> Reply.json(OpenApi.of(posts)));
    open.putAll(PageFiles.byPath());
    for (String format : OpenApi.FORMATS) {
      serve(
          "/v1/schemas/" + format + ".schema.json",
          format + ".schema.json",
          "application/schema+json");
    }
  }

  private void serve(String path, String file, String type) {
    open.put(
        path,
        () -> new Reply(200, type, Resources.text("ccl/web/service/" + file).getBytes(UTF_8)));
  }

  static void register(BundleContext context, Front front) {
    context.registerService(
        Servlet.class,
        front,
        FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    long start = System.nanoTime();
    try {
      answer(request, response);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      bodies.skip(request);
      send(response, Refusal.of(e).reply());
    } finally {
      record(request, response.getStatus(), System.nanoTime() - start);
    }
  }

  private void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
    String path = request.getRequestURI();
    access.requireOwnSite(request);
    if (!isServed(path)) {
      throw new Refusal(
          404, "There is nothing at this path. /v1/openapi.json lists what there is.");
    }
    Endpoint endpoint = posts.get(path);
    String method = endpoint == null ? "GET" : "POST";
    if (!request.getMethod().replace("HEAD", "GET").equals(method)) {
      response.setHeader("Allow", method);
      throw new Refusal(405, "This path takes " + method + ".");
    }
    if (!open.containsKey(path)) {
      access.requireToken(request);
    }
    if (endpoint == null) {
      send(response, Objects.requireNonNull(open.getOrDefault(path, guarded.get(path))).get());
      return;
    }
    // The ticket is kept until the answer is out, so that a drain waits for that too.
    try (Gate.Ticket ticket = gate.admit()) {
      Events events = new Events(response, ticket);
      Request asked =
          new Request(
              endpoint.options(),
              Objects.toString(request.getQueryString(), ""),
              bodies.read(request, ticket),
              events);
      Reply reply;
      HangUps.Watch watch = hangUps.new Watch(request, response, ticket::abandon);
      try (watch) {
        reply = ticket.work(() -> endpoint.work().apply(asked));
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        if (!events.hasBegun()) {
          throw e;
        }
        events.send("error", Refusal.of(e).problem());
        return;
      }
      if (asked.given.has(Request.STREAM)) {
        events.send("result", new RawValue(new String(reply.body, UTF_8)));
      } else {
        send(response, reply);
      }
    }
  }

  private boolean isServed(String path) {
    return posts.containsKey(path) || open.containsKey(path) || guarded.containsKey(path);
  }

  /** The log has neither the query nor the body, as both may hold a customer's data. */
  private void record(HttpServletRequest request, int status, long nanos) {
    String path = request.getRequestURI();
    log.ifPresent(
        out ->
            out.println(
                Reply.JSON
                    .createObjectNode()
                    .put("time", Instant.now().toString())
                    .put("client", request.getRemoteAddr())
                    .put("id", request.getHeader("X-Request-Id"))
                    .put("method", request.getMethod())
                    .put("path", path)
                    .put("status", status)
                    .put("ms", Math.round(nanos / 1e5) / 10.0)));
    metrics.record(isServed(path) ? path : "other", status, nanos / 1e9);
  }

  private static void send(HttpServletResponse response, Reply reply) throws IOException {
    response.setStatus(reply.status);
    if (reply.status == 429 || reply.status == 503) {
      response.setHeader("Retry-After", "1");
    } else if (reply.status == 401) {
      response.setHeader("WWW-Authenticate", "Bearer");
    }
    setHeaders(response, reply.type);
    response.setContentLength(reply.body.length);
    response.getOutputStream().write(reply.body);
    response.flushBuffer();
  }

  static void setHeaders(HttpServletResponse response, String type) {
    response.setContentType(type);
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", POLICY);
  }
}
