package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.api.io.Source;
import ccl.io.Sources;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses JSON within the limits, and words its faults for a user. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Returns the number of values in a source, which may hold one a line. */
  static int count(Source source) {
    return parse(source, parser -> skip(source, parser, Integer.MAX_VALUE));
  }

  /** Reads the value that the source picks, or its only one. */
  static JsonNode read(Source source) {
    int before = Math.max(0, source.problem().orElse(1) - 1);
    return parse(
        source,
        parser -> {
          int count = skip(source, parser, before);
          JsonNode value =
              count == before && parser.nextToken() != null
                  ? Trees.read(new BoundedParser(parser, Limits.bytes(Sources.start(source, 100))))
                  : null;
          if (value == null && count == 0) {
            throw new BadInputException("It is empty. It should hold a JSON object.");
          }
          Sources.pick(
              source, value == null ? count : count + 1 + skip(source, parser, Integer.MAX_VALUE));
          return Objects.requireNonNull(value);
        });
  }

  private static int skip(Source source, JsonParser parser, int most) throws IOException {
    int count = 0;
    for (; count < most && parser.nextToken() != null; count++) {
      if (!parser.isExpectedStartObjectToken()) {
        throw new BadInputException(
            place(parser.currentTokenLocation())
                + "Something other than an object stands outside the braces. Remove it.");
      }
      JsonParser bounded = new BoundedParser(parser, Limits.bytes(Sources.start(source, 100)));
      while (!parser.getParsingContext().inRoot()) {
        bounded.nextToken();
      }
    }
    return count;
  }

  private interface Parsing<T> {
    T of(JsonParser parser) throws IOException;
  }

  private static <T> T parse(Source source, Parsing<T> parsing) {
    try (JsonParser parser = FACTORY.createParser(Sources.reader(source))) {
      return parsing.of(parser);
    } catch (JsonEOFException e) {
      throw new BadInputException(
          place(e.getLocation()) + "The JSON ends too early. Close each bracket and quote.");
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          "It is past the limit of 20 MB for a text, or 1,000 digits for a number. Make it"
              + " smaller.");
    } catch (JsonProcessingException e) {
      // Jackson's own advice is about its features, which mean nothing to a user.
      String cause =
          e.getOriginalMessage()
              .replaceAll(
                  "(?s)\\s*(\\(start marker|\\(for \\w+ starting|: enable `|\\(not recognized|,"
                      + " from `).*",
                  "");
      throw new BadInputException(
          place(e.getLocation()) + "This is not valid JSON: " + cause + ". Mend the syntax there.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
  }
}
