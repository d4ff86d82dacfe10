package ccl.io.json;

import ccl.api.Window;
import ccl.api.routing.ClockTimes;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Times and windows, both ways: a number, or a text such as "08:30". */
final class TimeJson {
  /** An end this late is none: it only keeps rounds off roads that are missing. */
  private static final double NEVER = 1e11;

  /** From 100 hours on, minutes are easier to read. */
  private static final double LAST_ON_CLOCK = 6000;

  private TimeJson() {}

  static Optional<Double> time(Fields fields, String key) {
    return fields.get(key).map(value -> time(fields, key, value));
  }

  static double requireTime(Fields fields, String key) {
    return time(fields, key).orElseThrow(() -> fields.missing(key, "a time"));
  }

  private static double time(Fields fields, String key, JsonNode value) {
    // Without its colon, "15" might be minutes or an hour.
    fields.check(
        key,
        value,
        value.isNumber() ? value.doubleValue() >= 0 : value.asText().contains(":"),
        "a number from 0, without quotes, or a time such as \"08:30\"");
    return value.isNumber()
        ? value.doubleValue()
        : fields.parse(key, value.asText(), ClockTimes::parse);
  }

  static Optional<Window> window(Fields fields, String key) {
    return fields.get(key).map(value -> window(fields, key, value));
  }

  static List<Window> windows(Fields fields, String key) {
    return fields.list(key).stream()
        .map(value -> window(fields, "an entry of " + key, value))
        .toList();
  }

  private static Window window(Fields fields, String key, JsonNode value) {
    if (value.isTextual()) {
      return fields.parse(key, value.asText(), ClockTimes::parseWindow);
    }
    fields.check(
        key,
        value,
        value.isArray() && value.size() == 2,
        "its two ends, as in [\"08:00\", \"12:00\"]");
    double from = value.get(0).isNull() ? 0 : time(fields, key, value.get(0));
    double until =
        value.get(1).isNull() ? Double.POSITIVE_INFINITY : time(fields, key, value.get(1));
    return fields.parse(
        key,
        "",
        any ->
            value.get(1).isTextual() ? ClockTimes.between(from, until) : new Window(from, until));
  }

  /** Returns whether any of some keys has a clock time. */
  static boolean hasClock(JsonNode object, String... keys) {
    return Stream.of(keys).map(object::path).anyMatch(TimeJson::hasText);
  }

  private static boolean hasText(JsonNode value) {
    return value.isTextual() || value.valueStream().anyMatch(TimeJson::hasText);
  }

  /** Writes a window unless it limits nothing. */
  static void write(String key, Window window, boolean clock, JsonGenerator json)
      throws IOException {
    if (window.from() == 0 && window.until() >= NEVER) {
      return;
    }
    json.writeFieldName(key);
    write(window, clock, json);
  }

  static void write(Window window, boolean clock, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (double end : List.of(window.from(), window.until())) {
      if (end >= NEVER) {
        json.writeNull();
      } else if (clock && end == Math.rint(end) && end < LAST_ON_CLOCK) {
        json.writeString(ClockTimes.format(end));
      } else {
        Layouts.number(json, end);
      }
    }
    json.writeEndArray();
  }

  /** Writes a time, and a clock time to the second. */
  static void write(String key, double time, boolean clock, JsonGenerator json) throws IOException {
    if (clock && time < LAST_ON_CLOCK) {
      json.writeStringField(key, ClockTimes.formatSeconds(time));
    } else {
      Layouts.number(json, key, time);
    }
  }
}
