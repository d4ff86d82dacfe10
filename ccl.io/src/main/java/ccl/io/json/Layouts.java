package ccl.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.math.BigDecimal;

/** Lays out JSON for people: each item, placement or setting on a line of its own. */
final class Layouts extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;

  /** Writes a number in its shortest exact form: 240, not 240.0. */
  static void number(JsonGenerator json, String key, double value) throws IOException {
    json.writeFieldName(key);
    number(json, value);
  }

  static void number(JsonGenerator json, double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(BigDecimal.valueOf(value).stripTrailingZeros());
    }
  }

  private static boolean isSpread(JsonStreamContext context) {
    JsonStreamContext parent = context.getParent();
    if (parent.inRoot()) {
      return true;
    }
    if (parent.inArray()) {
      return "plans".equals(parent.getParent().getCurrentName());
    }
    return switch (parent.getCurrentName()) {
      case "problem",
          "pallets",
          "plans",
          "items",
          "placements",
          "left",
          "notices",
          "warnings",
          "pinned",
          "aboard",
          "changes",
          "moved",
          "gone",
          "faults",
          "stops",
          "timetables",
          "distances",
          "times",
          "durations" ->
          isSpread(parent);
      default -> false;
    };
  }

  private static void gap(JsonGenerator json, int outward, String inline) throws IOException {
    JsonStreamContext context = json.getOutputContext();
    json.writeRaw(
        isSpread(context) ? "\n" + "  ".repeat(context.getNestingDepth() - outward) : inline);
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    gap(json, 0, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    close(json, entries, '}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    gap(json, 0, "");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    gap(json, 0, " ");
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    close(json, values, ']');
  }

  private static void close(JsonGenerator json, int entries, char bracket) throws IOException {
    if (entries > 0) {
      gap(json, 1, "");
    }
    json.writeRaw(bracket);
  }
}
