package ccl.runtime.edit;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.rule.Property;
import ccl.runtime.option.StopChanges;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets the fields of an order's line from what a user types: {@code quantity=+2}, {@code
 * length=1.2m}, {@code fragile=yes}.
 */
public record LineFields(Problem problem, Catalog catalog) {
  private static final List<String> OWN =
      Stream.concat(Item.OWN_KEYS.stream(), Stream.of("size")).toList();
  private static final Pattern SIZE =
      Pattern.compile("(?i)([\\d.]+)([a-z]*?)[x×]([\\d.]+)([a-z]*?)[x×]([\\d.]+)([a-z]*)");
  private static final String DATA = Item.DATA + ".";

  /** Returns whether a word is three lengths, as in 120x80x70. */
  public static boolean isSize(String word) {
    return SIZE.matcher(word).matches();
  }

  /** Returns the keys that a line can have: its own, and the attributes of all that is deployed. */
  public List<String> keys() {
    return Stream.concat(OWN.stream(), attributes().map(Property::name)).distinct().toList();
  }

  private Stream<Property<?>> attributes() {
    return Stream.concat(
        Stream.concat(catalog.rules().stream(), catalog.preferences().stream())
            .flatMap(entry -> entry.value().attributes().stream()),
        Stream.of(
            Property.flag(Item.AS_IS, ""),
            Property.length(Item.DIAMETER, ""),
            Property.count(Item.PRIORITY, "", 1),
            Property.text(Item.SET, ""),
            Property.text(Item.PALLET_GROUP, "")));
  }

  /** Returns a line with one {@code key=value} set. With no value, an attribute is removed. */
  public Item set(Item item, String field) {
    String[] pair = field.split("=", 2);
    if (pair.length < 2) {
      throw new BadInputException(
          "\"" + field + "\" is not FIELD=VALUE. Write it as in quantity=2.");
    }
    String value = pair[1].strip();
    if (pair[0].startsWith(DATA)) {
      return data(item, pair[0].substring(DATA.length()), value);
    }
    if (value.isEmpty() && item.attributes().containsKey(pair[0])) {
      return item.without(pair[0]);
    }
    String key =
        keys().stream()
            .filter(pair[0]::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> unknown(pair[0]));
    Units units = problem.units();
    return switch (key) {
      case "id" -> item.renamed(value);
      case "length" -> sized(item, length(key, value), item.width(), item.height());
      case "width" -> sized(item, item.length(), length(key, value), item.height());
      case "height" -> sized(item, item.length(), item.width(), length(key, value));
      case Item.DIAMETER ->
          sized(item, length(key, value), length(key, value), item.height())
              .vertical(Set.of(Dimension.HEIGHT))
              .with(key, length(key, value));
      case "size" -> size(item, value);
      case "quantity" -> item.quantity(quantity(item, value));
      case "stop" -> item.stop(StopChanges.number(problem, value));
      case "weight" -> item.weight(Property.weight(key, "").read(value, units));
      case "value" ->
          value.isEmpty()
              ? unvalued(item, item.length(), item.width(), item.height())
              : item.value(
                  Property.number(key, "", 0, Double.POSITIVE_INFINITY).read(value, units));
      case "vertical" ->
          item.vertical(
              value.equals("any")
                  ? Set.of(Dimension.values())
                  : Stream.of(value.split(",", -1)).map(Dimension::of).collect(Collectors.toSet()));
      case Item.AS_IS ->
          !value.isEmpty() && Property.flag(key, "").read(value, units)
              ? item.with(key, true)
              : item.without(key);
      case "turn" -> item.turn(Property.flag(key, "").read(value, units));
      default ->
          value.isEmpty()
              ? item.without(key)
              : attribute(
                  item,
                  attributes().filter(any -> any.name().equals(key)).findFirst().orElseThrow(),
                  value);
    };
  }

  private BadInputException unknown(String key) {
    return new BadInputException(
        "A line has no field \""
            + key
            + "\"."
            + Spelling.suggestion(key, keys())
            + " There are "
            + String.join(", ", keys())
            + ", and data.NAME for a text to carry to the loading list.");
  }

  private <T> Item attribute(Item item, Property<T> property, String text) {
    return property
        .write(property.read(text, problem.units()))
        .map(value -> item.with(property.name(), value))
        .orElseGet(() -> item.without(property.name()));
  }

  private static Item data(Item item, String name, String value) {
    Map<String, String> rest = new LinkedHashMap<>(item.data());
    rest.remove(name);
    return !value.isEmpty()
        ? item.data(name, value)
        : rest.isEmpty() ? item.without(Item.DATA) : item.with(Item.DATA, rest);
  }

  private static int quantity(Item item, String text) {
    if (!text.matches("[-+]?\\d{1,9}")) {
      throw new BadInputException(
          "quantity is \"" + text + "\". Give a whole number, or a change such as +2 or -1.");
    }
    int quantity =
        Integer.parseInt(text) + (Character.isDigit(text.charAt(0)) ? 0 : item.quantity());
    if (quantity < 1) {
      throw new BadInputException(
          "quantity="
              + text
              + " leaves no box of \""
              + item.id()
              + "\". To cancel a line, use remove.");
    }
    return quantity;
  }

  private double length(String key, String text) {
    return Numbers.fromTicks(Property.length(key, "").read(text, problem.units()));
  }

  /** The last unit also serves the sides that have none. */
  private Item size(Item item, String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw new BadInputException(
          "size is \"" + text + "\". Give LxWxH, as in 120x80x70 or 1.2x0.8x0.7m.");
    }
    double[] sides = new double[3];
    for (int i = 0; i < sides.length; i++) {
      String unit = size.group(2 * i + 2);
      sides[i] =
          length(
              List.of("length", "width", "height").get(i),
              size.group(2 * i + 1) + (unit.isEmpty() ? size.group(6) : unit));
    }
    return sized(item, sides[0], sides[1], sides[2]);
  }

  private static Item sized(Item item, double length, double width, double height) {
    boolean staysRound = length == item.length() && width == item.width();
    Item sized =
        unvalued(
            item.isCylinder() && !staysRound ? item.without(Item.DIAMETER) : item,
            length,
            width,
            height);
    return item.value().isPresent() ? sized.value(item.value().getAsDouble()) : sized;
  }

  private static Item unvalued(Item item, double length, double width, double height) {
    return Item.of(item.id(), length, width, height)
        .quantity(item.quantity())
        .stop(item.stop())
        .weight(item.weight())
        .vertical(item.vertical())
        .turn(item.turn())
        .with(item.attributes());
  }
}
