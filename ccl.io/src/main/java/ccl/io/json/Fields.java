package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Spelling;
import ccl.io.Sources;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the keys of one JSON object by type, and knows which were never asked for. */
final class Fields {
  private final JsonNode object;
  private final List<String> asked = new ArrayList<>();
  private String place;

  /** Takes an object, and how messages call it; empty for the whole document. */
  Fields(JsonNode object, String place) {
    if (!object.isObject()) {
      throw new BadInputException(
          (place.isEmpty() ? "The content" : place)
              + " is "
              + show(object)
              + ". Give an object in braces.");
    }
    this.object = object;
    this.place = place;
  }

  void rename(String place) {
    this.place = place;
  }

  /** Returns a key's value. Null counts as absent. */
  Optional<JsonNode> get(String key) {
    asked.add(key);
    JsonNode value = object.get(key);
    return value == null || value.isNull() ? Optional.empty() : Optional.of(value);
  }

  double requireNumber(String key) {
    return number(key).orElseThrow(() -> missing(key, "a number"));
  }

  String requireName(String key) {
    return name(key).orElseThrow(() -> missing(key, "a text"));
  }

  Optional<Double> number(String key) {
    return get(key)
        .map(
            value -> check(key, value, value.isNumber(), "a number, without quotes").doubleValue());
  }

  Optional<Integer> count(String key) {
    // The cast holds a huge count at the largest int, which is past every limit.
    return get(key)
        .map(
            value ->
                (int)
                    check(
                            key,
                            value,
                            value.isNumber()
                                && value.doubleValue() == Math.rint(value.doubleValue()),
                            "a whole number")
                        .doubleValue());
  }

  Optional<Boolean> flag(String key) {
    return get(key)
        .map(value -> check(key, value, value.isBoolean(), "true or false").booleanValue());
  }

  /** Returns a text, for which a number may stand. */
  Optional<String> name(String key) {
    return get(key).map(value -> asName(key, value));
  }

  /** Returns one of a set of words. */
  <T> Optional<T> word(String key, Function<String, T> parser) {
    return name(key).map(word -> parse(key, word, parser));
  }

  <T> T parse(String key, String word, Function<String, T> parser) {
    try {
      return parser.apply(word);
    } catch (BadInputException e) {
      throw e.at(label(key));
    }
  }

  String asName(String key, JsonNode value) {
    return check(key, value, value.isTextual() || value.isNumber(), "a text").asText();
  }

  Optional<Fields> object(String key) {
    return get(key).map(value -> new Fields(value, label(key)));
  }

  /** Returns a list's entries; none if it is absent. */
  List<JsonNode> list(String key) {
    List<JsonNode> entries = new ArrayList<>();
    get(key)
        .ifPresent(
            value ->
                check(key, value, value.isArray(), "a list in square brackets")
                    .forEach(entries::add));
    return entries;
  }

  /** Reads each object of a list, which messages call by a noun and its number. */
  <T> List<T> objects(String key, String noun, Function<Fields, T> reader) {
    List<T> read = new ArrayList<>();
    for (JsonNode entry : list(key)) {
      read.add(reader.apply(new Fields(entry, label(noun + " " + (read.size() + 1)))));
    }
    return read;
  }

  List<String> names(String key) {
    return list(key).stream().map(entry -> asName("an entry of " + key, entry)).toList();
  }

  /** Refuses a document of another format. One that names none is taken at its word. */
  void requireFormat(String format) {
    String given = name("format").orElse(format);
    if (!given.equals(format)) {
      boolean newer = given.startsWith(format.substring(0, format.indexOf('/') + 1));
      throw new BadInputException(
          label("format")
              + " is "
              + Sources.quote(given)
              + ", and \""
              + format
              + "\" is needed here. "
              + (newer ? "Use a ccl that reads that version." : "Give a file of that kind."));
    }
  }

  /** Returns the keys that were not asked for, with their values. */
  Map<String, JsonNode> rest() {
    Map<String, JsonNode> rest = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!asked.contains(field.getKey()) && !field.getValue().isNull()) {
        rest.put(field.getKey(), field.getValue());
      }
    }
    return rest;
  }

  /**
   * Returns those of the {@link #rest()} that are not nearly a key that was asked for, and counts
   * them as read.
   */
  Map<String, JsonNode> takeRestButMisspellings() {
    Map<String, JsonNode> rest = rest();
    rest.keySet().removeIf(key -> !Spelling.suggestion(key, asked).isEmpty());
    asked.addAll(rest.keySet());
    return rest;
  }

  void warnOfRest(Consumer<String> warnings) {
    for (String key : rest().keySet()) {
      warnings.accept(
          label(Sources.quote(key))
              + " is ignored: nothing reads it."
              + Spelling.suggestion(key, asked));
    }
  }

  BadInputException missing(String key, String wanted) {
    for (String other : rest().keySet()) {
      if (!Spelling.suggestion(other, List.of(key)).isEmpty()) {
        return new BadInputException(
            label(key)
                + " is missing, though there is a "
                + Sources.quote(other)
                + ". Mend its spelling.");
      }
    }
    return new BadInputException(label(key) + " is missing. Give " + wanted + ".");
  }

  JsonNode check(String key, JsonNode value, boolean right, String wanted) {
    if (!right) {
      throw new BadInputException(label(key) + " is " + show(value) + ". Give " + wanted + ".");
    }
    return value;
  }

  String label(String key) {
    return place.isEmpty() ? key : place + ": " + key;
  }

  private static String show(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isArray() ? "a list" : "an object";
    }
    return value.isTextual() ? Sources.quote(value.asText()) : value.asText();
  }
}
