package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.web.Resources;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The one servlet: decides who may ask, bounds what they send, and routes it. */
final class Front extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");

  /** The report runs in a frame of the page, with its scripts inline, and takes on this policy. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self' 'unsafe-inline' data:; style-src 'unsafe-inline';"
          + " img-src data:; connect-src 'self'; frame-ancestors 'none'; base-uri 'none'";

  private static final Map<String, List<String>> FILES =
      Map.of(
          "/",
          List.of("index.html", "text/html;charset=utf-8"),
          "/page.js",
          List.of("page.js", "text/javascript;charset=utf-8"),
          "/columns.js",
          List.of("columns.js", "text/javascript;charset=utf-8"),
          "/v1/schemas/problem.schema.json",
          List.of("problem.schema.json", "application/schema+json"),
          "/v1/schemas/plan.schema.json",
          List.of("plan.schema.json", "application/schema+json"),
          "/v1/schemas/fleet.schema.json",
          List.of("fleet.schema.json", "application/schema+json"),
          "/v1/openapi.json",
          List.of("openapi.json", "application/json"));

  private static final int CHUNK = 16 * 1024;

  private final transient Settings settings;
  private final transient Gate gate;
  private final transient Operations operations;

  Front(Settings settings, Gate gate, Operations operations) {
    this.settings = settings;
    this.gate = gate;
    this.operations = operations;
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
    try {
      String path = request.getRequestURI();
      requireOwnSite(request);
      Function<Request, Reply> operation = operations.posts.get(path);
      Supplier<Reply> lookUp = lookUp(path);
      String method = operation != null ? "POST" : "GET";
      if (operation == null && lookUp == null) {
        throw new Refusal(
            404, "There is nothing at this path. /v1/openapi.json lists what there is.");
      }
      if (!request.getMethod().replace("HEAD", "GET").equals(method)) {
        response.setHeader("Allow", method);
        throw new Refusal(405, "This path takes " + method + ".");
      }
      if (!FILES.containsKey(path) && !path.equals("/v1/health")) {
        requireToken(request);
      }
      if (operation == null) {
        send(response, Objects.requireNonNull(lookUp).get());
        return;
      }
      // The ticket is kept until the answer is out, so that a drain waits for that too.
      try (Gate.Ticket ticket = gate.admit()) {
        Request asked = new Request(parameters(request), body(request, ticket));
        send(response, ticket.work(() -> operation.apply(asked)));
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      Refusal refusal = Refusal.of(e);
      if (refusal.status == 429 || refusal.status == 503) {
        response.setHeader("Retry-After", "1");
      } else if (refusal.status == 401) {
        response.setHeader("WWW-Authenticate", "Bearer");
      }

      send(response, refusal.reply());
    }
  }

  private @Nullable Supplier<Reply> lookUp(String path) {
    List<String> file = FILES.get(path);
    if (file != null) {
      return () ->
          new Reply(
              200, file.get(1), Resources.text("ccl/web/service/" + file.get(0)).getBytes(UTF_8));
    }
    return path.equals("/v1/health") ? this::health : operations.gets.get(path);
  }

  private Reply health() {
    if (gate.isDraining()) {
      throw new Refusal(503, "The service is stopping.");
    }
    return operations.health();
  }

  /**
   * Another site's page must not use a browser to reach the service, even by a name of its own for
   * this machine.
   */
  private void requireOwnSite(HttpServletRequest request) {
    String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
    String origin = request.getHeader("Origin");
    boolean foreign =
        origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host);
    boolean embedded =
        "cross-site".equals(request.getHeader("Sec-Fetch-Site"))
            && !request.getRequestURI().equals("/");
    if (foreign || embedded || (settings.token().isEmpty() && !LOOPBACK.matcher(host).matches())) {
      throw new Refusal(
          403,
          "Requests from other sites' pages are refused, and without a token so are names other"
              + " than localhost.");
    }
  }

  private void requireToken(HttpServletRequest request) {
    String given =
        Objects.requireNonNullElse(request.getHeader("Authorization"), "")
            .replaceFirst("(?i)^bearer +", "");
    if (!settings.token().isEmpty()
        && !MessageDigest.isEqual(given.getBytes(UTF_8), settings.token().getBytes(UTF_8))) {
      throw new Refusal(401, "A token is needed. Send the header Authorization: Bearer TOKEN.");
    }
  }

  /**
   * Reads the query alone, as the servlet's own parameters would eat a body that is labelled a
   * form.
   */
  private static Map<String, String> parameters(HttpServletRequest request) {
    Map<String, String> parameters = new HashMap<>();
    for (String pair : Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      try {
        if (!pair.isEmpty()) {
          parameters.merge(
              URLDecoder.decode(parts[0], UTF_8),
              parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8),
              (first, second) -> first + "\n" + second);
        }
      } catch (IllegalArgumentException e) {
        throw new Refusal(400, "The query has a broken percent escape. Encode it again.");
      }
    }
    return parameters;
  }

  private byte[] body(HttpServletRequest request, Gate.Ticket ticket) {
    long deadline = System.nanoTime() + settings.maxTime().toNanos() + TimeUnit.SECONDS.toNanos(5);
    if (String.valueOf(request.getContentType()).regionMatches(true, 0, "multipart/", 0, 10)
        || !Objects.requireNonNullElse(request.getHeader("Content-Encoding"), "identity")
            .equalsIgnoreCase("identity")) {
      throw new Refusal(
          415,
          "The body is a form or is compressed. Send the file's own bytes, as curl --data-binary"
              + " does.");
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK];
    try {
      for (int read = 0; read >= 0; read = request.getInputStream().read(chunk)) {
        if (Math.max(request.getContentLengthLong(), (long) body.size() + read)
            > settings.maxBody()) {
          throw new Refusal(
              413,
              "The body is past the limit of "
                  + settings.maxBody() / 1024 / 1024
                  + " MB. Split it.");
        }
        if (System.nanoTime() - deadline > 0) {
          throw new Refusal(408, "The body took too long to arrive.");
        }
        ticket.hold(read);
        body.write(chunk, 0, read);
      }
    } catch (IOException e) {
      throw new Refusal(408, "The body did not arrive whole.");
    }
    return body.toByteArray();
  }

  private static void send(HttpServletResponse response, Reply reply) throws IOException {
    response.setStatus(reply.status);
    response.setContentType(reply.type);
    response.setContentLength(reply.body.length);
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", POLICY);
    response.getOutputStream().write(reply.body);
    response.flushBuffer();
  }
}
