package ccl.api.rule;

import ccl.api.BadInputException;
import ccl.api.Units;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A typed value that a rule reads: a setting of the rule, or an attribute of each item. Immutable.
 *
 * @param <T> the type in which the rule gets it
 */
public final class Property<T> {
  /** What a property's values are. */
  public enum Type {
    FLAG,
    NUMBER,
    COUNT,
    LENGTH,
    WEIGHT,
    TEXT,
    CHOICES,
    RANGE
  }

  /** What becomes of an item's attribute when its boxes are built onto a pallet. */
  public enum OnPallet {
    /**
     * Only boxes with the same value share a pallet, which gets that value. This is the default.
     */
    SAME,
    /** The pallet gets the greatest value of its boxes; of a flag, yes if any has it. */
    GREATEST,
    /** It is about the box on its pallet alone. */
    NOT_PASSED,
    /** Nothing may rest on a pallet with a box that has it. */
    CARRIES_NOTHING,
    /**
     * It is a name by which {@link #NAMES} can call the box. The pallet gets it if its boxes have
     * no other.
     */
    LABEL,
    /**
     * It lists ids and labels, with commas. The pallet names all cargo that holds a box which its
     * own boxes name.
     */
    NAMES
  }

  private final String name;
  private final String summary;
  private final ValueType<T> type;
  private final @Nullable Object fallback;
  private final List<String> headings;
  private final OnPallet onPallet;

  private Property(String name, String summary, ValueType<T> type, @Nullable Object fallback) {
    this(name, summary, type, fallback, List.of(), OnPallet.SAME);
  }

  private Property(
      String name,
      String summary,
      ValueType<T> type,
      @Nullable Object fallback,
      List<String> headings,
      OnPallet onPallet) {
    this.onPallet = onPallet;
    this.headings = headings;
    this.name = name;
    this.summary = summary;
    this.type = type;
    this.fallback = fallback;
  }

  /** Returns a yes or no, which is no by default. */
  public static Property<Boolean> flag(String name, String summary) {
    return new Property<>(name, summary, ValueTypes.FLAG, false);
  }

  /** Returns a number from {@code min} to {@code max}, either of which may be infinite. */
  public static Property<Double> number(String name, String summary, double min, double max) {
    return new Property<>(name, summary, ValueTypes.number(min, max), null);
  }

  /** Returns a whole number of at least {@code min}. */
  public static Property<Integer> count(String name, String summary, int min) {
    return new Property<>(name, summary, ValueTypes.count(min), null);
  }

  /** Returns a length of 0 or more. Users write it in the problem's unit; the rule gets ticks. */
  public static Property<Integer> length(String name, String summary) {
    return new Property<>(name, summary, ValueTypes.length(false), null);
  }

  /** Returns a position along an axis: a length that may be negative. */
  public static Property<Integer> position(String name, String summary) {
    return new Property<>(name, summary, ValueTypes.length(true), null);
  }

  /** Returns a weight of 0 or more, in the problem's unit. */
  public static Property<Double> weight(String name, String summary) {
    return new Property<>(name, summary, ValueTypes.WEIGHT, null);
  }

  /** Returns a text. */
  public static Property<String> text(String name, String summary) {
    return new Property<>(name, summary, ValueTypes.TEXT, null);
  }

  /** Returns one or more of the given words, all of them by default. */
  public static Property<List<String>> choices(String name, String summary, List<String> words) {
    return new Property<>(name, summary, ValueTypes.choices(words), List.copyOf(words));
  }

  /** Returns two numbers, low and high, within {@code min} to {@code max}: those by default. */
  public static Property<List<Double>> range(String name, String summary, double min, double max) {
    return new Property<>(name, summary, ValueTypes.range(min, max), List.of(min, max));
  }

  /**
   * Sets the default. A property without one must be given.
   *
   * @param value as a user would write it. Give a length or a weight with its unit, as in {@code
   *     "60 cm"}, so that it means the same in every problem
   */
  public Property<T> orElse(Object value) {
    type.read(value, Units.DEFAULT);
    return new Property<>(name, summary, type, value, headings, onPallet);
  }

  /** Makes the default "no limit": the largest value of the type. */
  public Property<T> orUnlimited() {
    return orElse(ValueTypes.UNLIMITED);
  }

  /**
   * Sets the other headings under which an order sheet may give this attribute. They are matched by
   * their words, in any order, so {@code "top load"} also finds {@code max_load_on_top_kg}.
   */
  public Property<T> alsoHeaded(String... headings) {
    return new Property<>(name, summary, type, fallback, List.of(headings), onPallet);
  }

  /** Says what becomes of this attribute on a pallet. */
  public Property<T> onPallet(OnPallet way) {
    return new Property<>(name, summary, type, fallback, headings, way);
  }

  /** Returns what becomes of this attribute on a pallet. */
  public OnPallet onPallet() {
    return onPallet;
  }

  /** Returns its other headings. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the key under which users give it. */
  public String name() {
    return name;
  }

  /** Returns what it means. */
  public String summary() {
    return summary;
  }

  /** Returns what its values are. */
  public Type type() {
    return type.code();
  }

  /** Returns its default as a user would write it; none if it must be given. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /**
   * Returns a value that was written in some units with its unit after it, if it is a bare length
   * or weight. It then means the same in every problem.
   */
  public Object withUnit(Object written, Units units) {
    if (!ValueTypes.show(written).strip().matches("[-+]?[\\d.]+")) {
      return written;
    }
    return switch (type()) {
      case LENGTH -> ValueTypes.show(written) + " " + units.length().symbol();
      case WEIGHT -> ValueTypes.show(written) + " " + units.weight().symbol();
      default -> written;
    };
  }

  /** Returns what may be given, and the default: "a number from 0 to 1; default 0.75". */
  public String describe() {
    return type.description()
        + (fallback == null ? "; required" : "; default " + ValueTypes.show(fallback));
  }

  /**
   * Turns what a user wrote into the value that the rule gets.
   *
   * @param written a JSON value or its text; null for the default
   * @throws BadInputException if it is of the wrong type, out of range, or required and missing
   */
  public T read(@Nullable Object written, Units units) {
    Object given = written == null ? fallback : written;
    if (given == null) {
      throw new BadInputException(name + " is missing. Give " + type.description() + ".");
    }
    try {
      return type.read(given, units);
    } catch (BadInputException e) {
      String shown = given instanceof String ? "\"" + given + "\"" : ValueTypes.show(given);
      throw new BadInputException(name + " is " + shown + ". Give " + type.description() + ".");
    }
  }

  /** Turns a value into its plain JSON form. "No limit" has none. */
  public Optional<Object> write(T value) {
    return type.write(value);
  }
}
