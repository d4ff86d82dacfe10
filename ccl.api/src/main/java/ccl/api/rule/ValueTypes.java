package ccl.api.rule;

import ccl.api.BadInputException;
import ccl.api.LengthUnit;
import ccl.api.Limits;
import ccl.api.Numbers;
import ccl.api.Units;
import ccl.api.WeightUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The types that a {@link Property} can have. Each also reads its values from text. */
final class ValueTypes {
  static final String UNLIMITED = "unlimited";

  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:e[-+]?\\d++)?)\\s*+([a-z]*+)");
  private static final Pattern LIST_MARKS = Pattern.compile("[\\s,;+|\\[\\]\"]+");

  static final ValueType<Boolean> FLAG =
      new ValueType<>(
          Property.Type.FLAG, "true or false", (value, units) -> flag(value), Optional::of);

  static final ValueType<String> TEXT =
      new ValueType<>(Property.Type.TEXT, "a text", (value, units) -> text(value), Optional::of);

  static final ValueType<Double> WEIGHT =
      new ValueType<>(
          Property.Type.WEIGHT, "a weight of 0 or more", ValueTypes::weight, ValueTypes::finite);

  private ValueTypes() {}

  static ValueType<Double> number(double min, double max) {
    return new ValueType<>(
        Property.Type.NUMBER,
        "a number" + bounds(min, max),
        (value, units) -> within(plain(value), min, max),
        ValueTypes::finite);
  }

  static ValueType<Integer> count(int min) {
    return new ValueType<>(
        Property.Type.COUNT,
        "a whole number" + bounds(min, INFINITY),
        (value, units) -> {
          double number = within(plain(value), min, INFINITY);
          require(number == Math.rint(number));
          return (int) number;
        },
        count -> count == Integer.MAX_VALUE ? Optional.empty() : Optional.of(count));
  }

  static ValueType<Integer> length(boolean signed) {
    return new ValueType<>(
        Property.Type.LENGTH,
        signed ? "a length within 1,000 m either way" : "a length from 0 to 1,000 m",
        (value, units) -> {
          double length = amount(value, (n, unit) -> units.length().from(n, LengthUnit.of(unit)));
          double limit = units.length().from(Limits.SIDE_METRES, LengthUnit.M);
          return Numbers.toTicks(
              length == INFINITY ? length : within(length, signed ? -limit : 0, limit));
        },
        ticks ->
            ticks == Integer.MAX_VALUE ? Optional.empty() : Optional.of(Numbers.fromTicks(ticks)));
  }

  static ValueType<List<String>> choices(List<String> words) {
    return new ValueType<>(
        Property.Type.CHOICES,
        "one or more of " + String.join(", ", words),
        (value, units) -> {
          List<?> given = list(value);
          require(!given.isEmpty() && given.stream().allMatch(w -> w != null && words.contains(w)));
          return words.stream().filter(given::contains).toList();
        },
        Optional::of);
  }

  static ValueType<List<Double>> range(double min, double max) {
    return new ValueType<>(
        Property.Type.RANGE,
        "[low, high], each" + bounds(min, max),
        (value, units) -> {
          List<?> given = list(value);
          require(given.size() == 2 && given.get(0) != null && given.get(1) != null);
          double low = within(plain(given.get(0)), min, max);
          return List.of(low, within(plain(given.get(1)), low, max));
        },
        Optional::of);
  }

  static String show(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(v -> v == null ? "null" : show(v))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Number number ? Numbers.format(number.doubleValue()) : value.toString();
  }

  private static boolean flag(Object value) {
    return switch (show(value).strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw wrong();
    };
  }

  private static String text(Object value) {
    require(value instanceof String || value instanceof Number || value instanceof Boolean);
    return value instanceof Double ? show(value) : value.toString();
  }

  private static double weight(Object value, Units units) {
    return within(
        amount(value, (n, unit) -> units.weight().from(n, WeightUnit.of(unit))), 0, INFINITY);
  }

  private static double plain(Object value) {
    return amount(
        value,
        (number, unit) -> {
          throw wrong();
        });
  }

  private static double amount(Object value, BiFunction<Double, String, Double> withUnit) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    String text = value.toString().strip().toLowerCase(Locale.ROOT);
    if (text.equals(UNLIMITED)) {
      return INFINITY;
    }
    Matcher amount = AMOUNT.matcher(text);
    require(amount.matches());
    double number = Double.parseDouble(amount.group(1));
    return amount.group(2).isEmpty() ? number : withUnit.apply(number, amount.group(2));
  }

  private static List<?> list(Object value) {
    return value instanceof List<?> list
        ? list
        : LIST_MARKS.splitAsStream(value.toString()).filter(word -> !word.isEmpty()).toList();
  }

  private static Optional<Object> finite(Double number) {
    return Double.isFinite(number) ? Optional.of(number) : Optional.empty();
  }

  private static String bounds(double min, double max) {
    if (max == INFINITY) {
      return min == -INFINITY ? "" : " of " + Numbers.format(min) + " or more";
    }
    return (min == -INFINITY ? " up" : " from " + Numbers.format(min))
        + " to "
        + Numbers.format(max);
  }

  private static double within(double number, double min, double max) {
    require(number >= min && number <= max);
    return number;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw wrong();
    }
  }

  private static BadInputException wrong() {
    return new BadInputException("The value is not of the property's type.");
  }
}
