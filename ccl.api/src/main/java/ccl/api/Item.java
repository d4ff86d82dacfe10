package ccl.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One row of an order: a number of like boxes for one stop. Immutable: each method that takes a
 * value returns a changed copy, or throws {@link BadInputException}.
 */
public final class Item {
  private static final Set<Dimension> UPRIGHT = Set.of(Dimension.HEIGHT);

  /** The keys of an item in a file that are no attributes. */
  public static final List<String> OWN_KEYS =
      List.of(
          "id",
          "length",
          "width",
          "height",
          "quantity",
          "stop",
          "weight",
          "value",
          "vertical",
          "turn");

  /** The attribute that holds {@link #data()}. */
  public static final String DATA = "data";

  /** The attribute that holds {@link #travelsAsIs()}. */
  public static final String AS_IS = "asIs";

  /**
   * The attribute that holds {@link #vehicles()}: a list of names, or a text of them with commas.
   */
  public static final String VEHICLES = "vehicles";

  /** The attribute that makes an item {@linkplain #isCylinder() a cylinder}. */
  public static final String DIAMETER = "diameter";

  /** The attribute that holds {@link #boxIds()}: a list of texts. */
  public static final String IDS = "ids";

  /** The attribute that holds {@link #priority()}. */
  public static final String PRIORITY = "priority";

  /** The attribute that holds {@link #set()}. */
  public static final String SET = "set";

  /** The attribute that holds {@link #palletGroup()}. */
  public static final String PALLET_GROUP = "palletGroup";

  private final String id;
  private final double length;
  private final double width;
  private final double height;
  private final Details details;
  private final boolean isCylinder;

  /** Changed only on a fresh copy, before an item's final field publishes it. */
  private static final class Details {
    int quantity = 1;
    int stop = 1;
    double weight;
    OptionalDouble value = OptionalDouble.empty();
    Set<Dimension> vertical = UPRIGHT;
    boolean turn = true;
    Map<String, Object> attributes = Map.of();

    Details copy() {
      Details copy = new Details();
      copy.quantity = quantity;
      copy.stop = stop;
      copy.weight = weight;
      copy.value = value;
      copy.vertical = vertical;
      copy.turn = turn;
      copy.attributes = attributes;
      return copy;
    }
  }

  private Item(String id, double length, double width, double height, Details details) {
    this.id = id;
    this.length = length;
    this.width = width;
    this.height = height;
    this.details = details;
    isCylinder =
        length == width
            && details.attributes.get(DIAMETER) instanceof Number diameter
            && diameter.doubleValue() == length
            && details.vertical.equals(UPRIGHT);
  }

  /** Returns one weightless, upright box for the first stop. */
  public static Item of(String id, double length, double width, double height) {
    if (id.isBlank()) {
      throw new BadInputException("An item's id is empty. Give it a name.");
    }
    return new Item(id, 0, 0, 0, new Details()).size(length, width, height);
  }

  /** Returns one weightless cylinder for the first stop, which stands on its end. */
  public static Item cylinder(String id, double diameter, double height) {
    Checks.positive("item \"" + id + "\": " + DIAMETER, diameter);
    return of(id, diameter, diameter, height).with(DIAMETER, diameter);
  }

  Item size(double length, double width, double height) {
    return new Item(
        id,
        Checks.positive(field("length"), length),
        Checks.positive(field("width"), width),
        Checks.positive(field("height"), height),
        isCylinder ? with(DIAMETER, length).details : details);
  }

  /**
   * Returns whether it is round, as a drum is. That is so if it stays upright, and the attribute
   * {@link #DIAMETER} equals its length and its width. A placement, and what rules see, is the
   * square around the circle.
   */
  public boolean isCylinder() {
    return isCylinder;
  }

  /** Returns the name, unique within a problem. */
  public String id() {
    return id;
  }

  /** Returns the same boxes under another name. */
  public Item renamed(String id) {
    return new Item(of(id, length, width, height).id, length, width, height, details);
  }

  /** Returns the length of one box. */
  public double length() {
    return length;
  }

  /** Returns the width of one box. */
  public double width() {
    return width;
  }

  /** Returns the height of one box. */
  public double height() {
    return height;
  }

  /** Returns the volume of one box or cylinder, in the length unit cubed. */
  public double volume() {
    return length * width * height * shareOfBox();
  }

  /** Returns how much of its placement it fills: all, or for a cylinder π/4. */
  public double shareOfBox() {
    return isCylinder ? Math.PI / 4 : 1;
  }

  /** Returns the number of boxes. */
  public int quantity() {
    return details.quantity;
  }

  /** Sets the number of boxes: 1 or more. */
  public Item quantity(int quantity) {
    Checks.positive(field("quantity"), quantity);
    return change(d -> d.quantity = quantity);
  }

  /** Returns the stop. Stop 1 is delivered first, and so loaded last. */
  public int stop() {
    return details.stop;
  }

  /** Sets the stop: 1 or more. With a named route, this is the position in it. */
  public Item stop(int stop) {
    Checks.positive(field("stop"), stop);
    return change(d -> d.stop = stop);
  }

  /** Returns the weight of one box. */
  public double weight() {
    return details.weight;
  }

  /** Sets the weight of one box. */
  public Item weight(double weight) {
    return change(d -> d.weight = Checks.summable(field("weight"), weight));
  }

  /** Returns what one box is worth to {@link Solver#solve}, if given. Else its volume counts. */
  public OptionalDouble value() {
    return details.value;
  }

  /** Sets what one box is worth. */
  public Item value(double value) {
    return change(d -> d.value = OptionalDouble.of(Checks.summable(field("value"), value)));
  }

  /** Returns which of the item's own sides may point up, in the order length, width, height. */
  public Set<Dimension> vertical() {
    return details.vertical;
  }

  /** Sets which of the item's own sides may point up. */
  public Item vertical(Set<Dimension> sides) {
    if (sides.isEmpty()) {
      throw new BadInputException(field("vertical") + " is empty. Name a side that may point up.");
    }
    return change(d -> d.vertical = Collections.unmodifiableSet(EnumSet.copyOf(sides)));
  }

  /** Returns whether a box may turn a quarter about the vertical. */
  public boolean turn() {
    return details.turn;
  }

  /** Sets whether a box may turn. If not, its two flat sides lie along x and y in their order. */
  public Item turn(boolean turn) {
    return change(d -> d.turn = turn);
  }

  /** Returns what the item tells the rules, such as {@code fragile}. */
  public Map<String, Object> attributes() {
    return details.attributes;
  }

  /**
   * Sets an attribute that a rule declares.
   *
   * @param value what JSON can hold: a boolean, a number, a string, or a list or map of those
   */
  public Item with(String attribute, Object value) {
    return with(Map.of(attribute, value));
  }

  /** Sets several attributes at once. */
  public Item with(Map<String, ?> attributes) {
    Map<String, Object> all = new LinkedHashMap<>(details.attributes);
    attributes.forEach(
        (name, value) -> {
          if (OWN_KEYS.contains(name)) {
            throw new BadInputException(
                field(name) + " is no attribute. Set it with its own method.");
          }
          all.put(name, Objects.requireNonNull(value, name));
        });
    return change(d -> d.attributes = Collections.unmodifiableMap(all));
  }

  /** Removes an attribute. */
  public Item without(String attribute) {
    Map<String, Object> rest = new LinkedHashMap<>(details.attributes);
    rest.remove(attribute);
    return change(d -> d.attributes = Collections.unmodifiableMap(rest));
  }

  /**
   * Returns what the item carries through to the loading list, such as an order number, by name. It
   * has no effect on the load, and is kept as the attribute {@link #DATA}.
   */
  public Map<String, String> data() {
    Map<String, String> data = new LinkedHashMap<>();
    if (details.attributes.get(DATA) instanceof Map<?, ?> all) {
      all.forEach(
          (name, value) -> data.put(String.valueOf(name), value == null ? "" : value.toString()));
    }
    return Collections.unmodifiableMap(data);
  }

  /** Adds to its {@link #data()}. */
  public Item data(String name, String value) {
    Map<String, String> data = new LinkedHashMap<>(data());
    data.put(name, value);
    return with(DATA, Collections.unmodifiableMap(data));
  }

  /**
   * Returns whether its boxes are loaded as they are, even where the order has a {@link Pallet}.
   * That is so if the attribute {@link #AS_IS} is true.
   */
  public boolean travelsAsIs() {
    return details.attributes.get(AS_IS) instanceof Boolean asIs && asIs;
  }

  /**
   * Returns how urgent it is, if the attribute {@link #PRIORITY} is a whole number. 1 is the most
   * urgent, and an item with none the least. No amount of less urgent cargo makes up for one of its
   * boxes.
   */
  public OptionalInt priority() {
    return details.attributes.get(PRIORITY) instanceof Number rank
            && rank.intValue() > 0
            && rank.intValue() == rank.doubleValue()
        ? OptionalInt.of(rank.intValue())
        : OptionalInt.empty();
  }

  /**
   * Returns the name of its set, or an empty text. A set's items go into each vehicle in whole
   * sets, of which there are as many as the greatest common divisor of their quantities.
   */
  public String set() {
    return name(SET);
  }

  /** Returns the name of the goods with which it may share a pallet, or an empty text. */
  public String palletGroup() {
    return name(PALLET_GROUP);
  }

  /**
   * Returns its boxes' own ids, such as barcodes, which {@link Plan#boxIds()} gives back. There may
   * be fewer than boxes.
   */
  public List<String> boxIds() {
    return details.attributes.get(IDS) instanceof List<?> ids
        ? ids.stream().map(String::valueOf).distinct().toList()
        : List.of();
  }

  private String name(String attribute) {
    Object given = details.attributes.get(attribute);
    return given instanceof Number number
        ? Numbers.format(number.doubleValue())
        : given instanceof String text ? text.strip() : "";
  }

  /** Returns the names of the only kinds of vehicle that may carry it; none if any may. */
  public List<String> vehicles() {
    Object given = details.attributes.get(VEHICLES);
    if (given == null) {
      return List.of();
    }
    List<?> names = given instanceof List<?> list ? list : List.of(given.toString().split(",", -1));
    return names.stream()
        .map(name -> String.valueOf(name).strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Returns whether a kind of vehicle may carry it. One that has no name may carry anything. */
  public boolean mayGoIn(VehicleKind kind) {
    List<String> names = vehicles();
    return names.isEmpty()
        || kind.name().isEmpty()
        || names.stream().anyMatch(kind.name()::equalsIgnoreCase);
  }

  private Item change(Consumer<Details> change) {
    Details changed = details.copy();
    change.accept(changed);
    return new Item(id, length, width, height, changed);
  }

  private String field(String name) {
    return "item \"" + id + "\": " + name;
  }

  private List<Object> parts() {
    return List.of(
        id,
        length,
        width,
        height,
        quantity(),
        stop(),
        weight(),
        value(),
        vertical(),
        turn(),
        attributes());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && parts().equals(item.parts());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return quantity() + " of " + id + " for stop " + stop();
  }
}
