package ccl.web.service;

import ccl.api.BadInputException;
import ccl.runtime.host.Messages;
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

  Refusal(int status, String detail) {
    super(detail, null, false, false);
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
        option.find()
            ? detail + " In a request, --" + option.group(1) + " is ?" + option.group(1) + "=."
            : detail);
  }

  Reply reply() {
    return Reply.json(
        status,
        "application/problem+json",
        Map.of(
            "type",
            "about:blank",
            "title",
            TITLES.getOrDefault(status, ""),
            "status",
            status,
            "detail",
            String.valueOf(getMessage())));
  }
}
