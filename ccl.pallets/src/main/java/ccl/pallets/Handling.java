package ccl.pallets;

import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a pallet tells the rules of a vehicle, from what its boxes tell them. */
final class Handling {
  /** The shipped attributes, of which it is known what they mean for a pallet. */
  private static final Set<String> KNOWN =
      Set.of(
          "fragile",
          "maxLoad",
          "maxPressure",
          "maxStack",
          "lid",
          "floorOnly",
          "clearance",
          "apartFrom",
          "group");

  private final Problem order;

  /** The attributes that the order's rules and preferences read. */
  private final Map<String, Property<?>> read = new HashMap<>();

  Handling(Problem order, Catalog catalog) {
    this.order = order;
    Stream.concat(
            active(catalog.rules(), order.rules().keySet()),
            active(catalog.preferences(), order.preferences().keySet()))
        .flatMap(spec -> spec.attributes().stream())
        .forEach(attribute -> read.put(attribute.name(), attribute));
  }

  private static Stream<RuleSpec> active(List<Catalog.Entry<RuleSpec>> all, Set<String> names) {
    return all.stream().map(Catalog.Entry::value).filter(spec -> names.contains(spec.name()));
  }

  /**
   * Returns the attributes in which all boxes on a pallet must agree. Nothing says what a mixture
   * of a customer's values would mean, and like ones simply pass to the pallet.
   */
  Map<String, Object> shared(Item item) {
    Map<String, Object> shared = new TreeMap<>(item.attributes());
    shared.keySet().removeIf(name -> KNOWN.contains(name) || !read.containsKey(name));
    return shared;
  }

  /** Returns a pallet with the attributes of its boxes. */
  Item inherit(Item pallet, List<Item> boxes) {
    Map<String, Object> attributes = new LinkedHashMap<>(shared(boxes.get(0)));
    for (String flag : List.of("fragile", "floorOnly")) {
      if (values(boxes, flag).anyMatch(value -> value.equals(true))) {
        attributes.put(flag, true);
      }
    }
    values(boxes, "clearance")
        .filter(Number.class::isInstance)
        .mapToDouble(value -> ((Number) value).doubleValue())
        .max()
        .ifPresent(widest -> attributes.put("clearance", widest));
    List<Object> groups = values(boxes, "group").distinct().toList();
    if (groups.size() == 1) {
      attributes.put("group", groups.get(0));
    }
    return pallet.with(attributes);
  }

  /**
   * Returns whether a box limits the levels above it, which another pallet's boxes would add to.
   */
  boolean limitsLevels(List<Item> boxes) {
    return values(boxes, "maxStack").findAny().isPresent();
  }

  private Stream<Object> values(List<Item> boxes, String attribute) {
    return read.containsKey(attribute)
        ? boxes.stream().flatMap(box -> Stream.ofNullable(box.attributes().get(attribute)))
        : Stream.empty();
  }

  /**
   * Returns a pallet that keeps from all cargo that holds a box from which one of its own keeps,
   * and from loose boxes that keep from one of its own.
   *
   * @param pallets the boxes of each pallet, by its name
   */
  Item keepApart(Item pallet, Map<String, List<Item>> pallets, List<Item> loose) {
    if (!order.rules().containsKey("apart")) {
      return pallet;
    }
    List<Item> own = pallets.getOrDefault(pallet.id(), List.of());
    Set<String> shunned = shunned(own);
    Set<String> names = names(own);
    Set<String> apart = new HashSet<>(shunned);
    if (!shunned.isEmpty()) {
      pallets.forEach(
          (name, boxes) -> {
            if (names(boxes).stream().anyMatch(shunned::contains)) {
              apart.add(name);
            }
          });
    }
    loose.stream()
        .filter(item -> shunned(List.of(item)).stream().anyMatch(names::contains))
        .forEach(item -> apart.add(item.id()));
    return apart.isEmpty()
        ? pallet
        : pallet.with("apartFrom", apart.stream().sorted().collect(Collectors.joining(", ")));
  }

  private Set<String> shunned(List<Item> boxes) {
    return values(boxes, "apartFrom")
        .flatMap(text -> Arrays.stream(text.toString().split(",", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  private Set<String> names(List<Item> boxes) {
    return Stream.concat(boxes.stream().map(Item::id), values(boxes, "group").map(Object::toString))
        .map(String::strip)
        .collect(Collectors.toSet());
  }
}
