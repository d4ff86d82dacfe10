package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.io.Source;
import ccl.runtime.Application;
import ccl.runtime.edit.Edit;
import ccl.runtime.option.OptionValues;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads edits such as {@code {"edit": "at-step", "step": 4}}. Each kind's name and keys are those
 * of its record in {@link Edit}.
 */
record EditsJson(Application application) {
  private static final Map<String, Class<?>> KINDS = new TreeMap<>();

  static {
    addKinds(Edit.class);
  }

  private static void addKinds(Class<?> type) {
    if (type.isRecord()) {
      KINDS.put(
          type.getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT), type);
    } else {
      Stream.of(type.getPermittedSubclasses()).forEach(EditsJson::addKinds);
    }
  }

  List<Edit> read(Optional<byte[]> json) {
    JsonNode list;
    try {
      list = json.isEmpty() ? Reply.JSON.createArrayNode() : Reply.JSON.readTree(json.get());
    } catch (IOException e) {
      list = Reply.JSON.nullNode();
    }
    if (!list.isArray()) {
      throw new BadInputException("\"edits\" is no list. Send [{\"edit\": KIND, ...}].");
    }
    List<Edit> edits = new ArrayList<>();
    for (JsonNode entry : list) {
      try {
        edits.add(edit(entry));
      } catch (BadInputException e) {
        throw e.at("edit " + (edits.size() + 1));
      }
    }
    return edits;
  }

  private Edit edit(JsonNode object) {
    String name = object.path("edit").asText();
    Class<?> kind = KINDS.get(name);
    if (kind == null) {
      throw new BadInputException(
          "There is no edit \""
              + name
              + "\"."
              + Spelling.suggestion(name, KINDS.keySet())
              + " The edits are: "
              + String.join(", ", KINDS.keySet())
              + ".");
    }
    List<String> keys =
        Stream.of(kind.getRecordComponents()).map(RecordComponent::getName).toList();
    object.properties().stream()
        .map(Map.Entry::getKey)
        .filter(key -> !key.equals("edit") && !keys.contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  name + " has no \"" + key + "\". It has: " + String.join(", ", keys) + ".");
            });
    try {
      return (Edit)
          kind.getConstructors()[0].newInstance(
              Stream.of(kind.getRecordComponents())
                  .map(
                      part ->
                          value(part.getName(), object.path(part.getName()), part.getGenericType()))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The edit " + name + " cannot be made", e);
    }
  }

  private Object value(String key, JsonNode node, java.lang.reflect.Type type) {
    boolean absent = node.isMissingNode() || node.isNull();
    if (type instanceof ParameterizedType generic) {
      java.lang.reflect.Type inner = generic.getActualTypeArguments()[0];
      if (generic.getRawType().equals(Optional.class)) {
        return absent ? Optional.empty() : Optional.of(value(key, node, inner));
      }
      require(absent || node.isArray(), key, "a list");
      List<Object> values = new ArrayList<>();
      node.forEach(entry -> values.add(value("an entry of " + key, entry, inner)));
      return values;
    }
    if (type.equals(boolean.class)) {
      require(absent || node.isBoolean(), key, "true or false");
      return node.booleanValue();
    }
    if (type.equals(int.class) || type.equals(Integer.class)) {
      require(node.isInt(), key, "a whole number");
      return node.intValue();
    }
    if (type.equals(double.class) || type.equals(Double.class)) {
      require(node.isNumber() && Double.isFinite(node.doubleValue()), key, "a number");
      return node.doubleValue();
    }
    if (type.equals(Problem.class)) {
      require(node.isObject(), key, "a problem");
      return application
          .read(
              Source.of("The order", node.toString().getBytes(UTF_8)),
              new OptionValues(List.of(), option -> List.of()))
          .withFixedBoxes();
    }
    require(node.isTextual() || node.isNumber(), key, "a text");
    return node.asText();
  }

  private static void require(boolean right, String key, String wanted) {
    if (!right) {
      throw new BadInputException("\"" + key + "\" is missing or wrong. Give " + wanted + ".");
    }
  }
}
