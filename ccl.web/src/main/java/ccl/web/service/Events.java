package ccl.web.service;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An answer that is sent as it comes, as one JSON object a line. Any thread may send. */
final class Events implements Client {
  static final String TYPE = "application/x-ndjson";

  private final HttpServletResponse response;
  private final Gate.Ticket ticket;
  private boolean begun;

  Events(HttpServletResponse response, Gate.Ticket ticket) {
    this.response = response;
    this.ticket = ticket;
  }

  @Override
  public boolean hasGone() {
    return ticket.isAbandoned();
  }

  /** Returns whether a line has gone out, after which a failure can no longer have its status. */
  synchronized boolean hasBegun() {
    return begun;
  }

  @Override
  public synchronized void send(String kind, Object value) {
    try {
      if (!begun) {
        begun = true;
        Front.setHeaders(response, TYPE);
      }
      // A stored result is laid out in lines, and no text in JSON holds a raw line break.
      response
          .getOutputStream()
          .write(
              (Reply.JSON.writeValueAsString(Map.of(kind, value)).replace("\n", "") + "\n")
                  .getBytes(StandardCharsets.UTF_8));
      response.flushBuffer();
    } catch (IOException e) {
      ticket.abandon();
    }
  }
}
