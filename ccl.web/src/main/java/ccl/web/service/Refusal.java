package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import java.util.Map;

/** A request that is not served, with its HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final Map<Integer, String> TITLES =
      Map.of(
          400,
          "Bad Request",
          401,
          "Unauthorized",
          403,
          "Forbidden",
          404,
          "Not Found",
          405,
          "Method Not Allowed",
          408,
          "Request Timeout",
          413,
          "Content Too Large",
          429,
          "Too Many Requests",
          500,
          "Internal Server Error",
          503,
          "Service Unavailable");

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
    boolean worded = failure instanceof BadInputException || failure instanceof SolverException;
    return new Refusal(
        failure instanceof BadInputException ? 400 : 500,
        worded ? String.valueOf(failure.getMessage()) : "Internal fault: " + failure);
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
