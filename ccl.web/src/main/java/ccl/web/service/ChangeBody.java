package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A body that may bring an earlier plan along, as in {@code {"order": ORDER, "from": PLAN}}.
 *
 * @param subject the order or the plan that the request is about
 * @param edits a list of them in JSON, if it has any
 */
record ChangeBody(Source subject, Optional<Source> from, Optional<byte[]> edits) {
  private static final String EDITS = "edits";
  private static final String FROM = "from";

  /**
   * Takes a body apart. One with neither "from" nor "edits", or with any key but those and {@code
   * key}, is its own subject, since a deployed importer may read it.
   */
  static ChangeBody of(Request request, String key) {
    Source whole = request.source();
    Map<String, byte[]> parts = parts(request.body, key);
    byte[] from = parts.get(FROM);
    if (from == null && !parts.containsKey(EDITS)) {
      return new ChangeBody(whole, Optional.empty(), Optional.empty());
    }
    byte[] subject = parts.get(key);
    if (subject == null) {
      throw new BadInputException(
          "The body has \""
              + (from == null ? EDITS : FROM)
              + "\" but no \""
              + key
              + "\". Send both.");
    }
    return new ChangeBody(
        Source.of(whole.name(), subject),
        Optional.ofNullable(from).map(bytes -> Source.of("\"from\"", bytes)),
        Optional.ofNullable(parts.get(EDITS)));
  }

  private static Map<String, byte[]> parts(byte[] body, String key) {
    Map<String, byte[]> parts = new HashMap<>();
    try (JsonParser parser = Reply.JSON.createParser(body)) {
      if (parser.nextToken() != JsonToken.START_OBJECT
          || parser.currentTokenLocation().getByteOffset() < 0) {
        return Map.of();
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (!name.equals(key)
            && !name.equals(FROM)
            && !(name.equals(EDITS) && key.equals("plan"))) {
          return Map.of();
        }
        parts.put(name, value(parser, body));
      }
      return parser.nextToken() == null ? parts : Map.of();
    } catch (IOException e) {
      // The importer says where the body is broken.
      return Map.of();
    }
  }

  /** A text is a file's content, such as the rows of a CSV sheet. */
  private static byte[] value(JsonParser parser, byte[] body) throws IOException {
    if (!parser.nextToken().isStructStart()) {
      return parser.getText().getBytes(UTF_8);
    }
    int start = (int) parser.currentTokenLocation().getByteOffset();
    return Arrays.copyOfRange(
        body, start, (int) parser.skipChildren().currentLocation().getByteOffset());
  }
}
