package ccl.web.service;

import ccl.api.BadInputException;
import ccl.runtime.host.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request that is not served, with its HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final Map<Integer, String> TITLES =
      Map.ofEntries(
          Map.entry(400, "Bad Request"),
          Map.entry(401, "Unauthorized"),
          Map.entry(403, "Forbidden"),
          Map.entry(404, "Not Found"),
          Map.entry(405, "Method Not Allowed"),
          Map.entry(408, "Request Timeout"),
          Map.entry(413, "Content Too Large"),
          Map.entry(414, "URI Too Long"),
          Map.entry(415, "Unsupported Media Type"),
          Map.entry(429, "Too Many Requests"),
          Map.entry(431, "Request Header Fields Too Large"),
          Map.entry(500, "Internal Server Error"),
          Map.entry(503, "Service Unavailable"));

  private static final Pattern OPTION = Pattern.compile("(?<!\\S)--([a-z][a-z-]*)");

  final int status;

  private final BadInputException.Cell[] cells;

  Refusal(int status, String detail) {
    this(status, detail, List.of());
  }

  private Refusal(int status, String detail, List<BadInputException.Cell> cells) {
    super(detail, null, false, false);
    this.cells = cells.toArray(new BadInputException.Cell[0]);
    this.status = status;
  }

  /** Returns the refusal for whatever an operation threw. */
  static Refusal of(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof OutOfMemoryError) {
      return new Refusal(
          503, "The service is short of memory. Try again, or send a smaller problem.");
    }
    if (!(failure instanceof BadInputException)) {
      Messages.trace(failure);
    }
    String detail = Messages.of(failure);
    Matcher option = OPTION.matcher(detail);
    return new Refusal(
        failure instanceof BadInputException ? 400 : 500,
        option.find() ? detail + inRequest(option.group(1)) : detail,
        failure instanceof BadInputException bad ? bad.cells() : List.of());
  }

  /** Says what takes the place of a flag of the command line. */
  private static String inRequest(String flag) {
    return switch (flag) {
      case "table" -> " In a request, the table is the key \"table\" of an order in JSON.";
      case "from" -> " In a request, send the body {\"order\": ORDER, \"from\": PLAN}.";
      case "products" ->
          " In a request, ?products= names a deployed list; or send a workbook that has both"
              + " sheets.";
      case "threads", "deploy", "like", "new-stop", "at", "up" -> "";
      default -> " In a request, --" + flag + " is ?" + flag + "=.";
    };
  }

  /** Returns it as RFC 9457 has a problem. */
  Map<String, Object> problem() {
    Map<String, Object> problem =
        new LinkedHashMap<>(
            Map.of(
                "type",
                "about:blank",
                "title",
                TITLES.getOrDefault(status, ""),
                "status",
                status,
                "detail",
                String.valueOf(getMessage())));
    if (cells.length > 0) {
      problem.put("cells", List.of(cells));
    }
    return problem;
  }

  Reply reply() {
    return Reply.json(status, "application/problem+json", problem());
  }
}
