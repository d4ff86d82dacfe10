package ccl.web.service;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** An answer, ready to send. */
final class Reply {
  static final ObjectMapper JSON = new ObjectMapper();

  final int status;
  final String type;
  final byte[] body;

  Reply(int status, String type, byte[] body) {
    this.status = status;
    this.type = type;
    this.body = body;
  }

  static Reply json(Object value) {
    return json(200, "application/json", value);
  }

  static Reply json(int status, String type, Object value) {
    try {
      return new Reply(status, type, JSON.writeValueAsBytes(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
