package ccl.pallets;

import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a pallet tells the rules of a vehicle, from what its boxes tell them. */
final class Handling {

  /**
   * How each attribute passes that the rules of the order or of a vehicle, or the preferences,
   * read.
   */
  private final Map<String, Property.OnPallet> ways = new HashMap<>();

  Handling(Problem order, Catalog catalog) {
    Set<String> rules = new HashSet<>(order.rules().keySet());
    rules.addAll(order.container().kind().rules().keySet());
    order.vehicles().forEach(kind -> rules.addAll(kind.container().kind().rules().keySet()));
    Stream.concat(
            active(catalog.rules(), rules),
            active(catalog.preferences(), order.preferences().keySet()))
        .flatMap(spec -> spec.attributes().stream())
        .forEach(attribute -> ways.put(attribute.name(), Property.OnPallet.SAME));
    // A rule may read another's attribute, and say nothing of pallets.
    catalog.rules().stream()
        .flatMap(rule -> rule.value().attributes().stream())
        .filter(attribute -> attribute.onPallet() != Property.OnPallet.SAME)
        .forEach(attribute -> ways.replace(attribute.name(), attribute.onPallet()));
    Stream.of(Item.VEHICLES, Item.PRIORITY, Item.SET, Item.PALLET_GROUP)
        .forEach(own -> ways.putIfAbsent(own, Property.OnPallet.SAME));
  }

  private static Stream<RuleSpec> active(List<Catalog.Entry<RuleSpec>> all, Set<String> names) {
    return all.stream().map(Catalog.Entry::value).filter(spec -> names.contains(spec.name()));
  }

  /** Returns the attributes in which all boxes on a pallet must agree. */
  Map<String, Object> shared(Item item) {
    return values(List.of(item), Property.OnPallet.SAME).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().get(0)));
  }

  /** Returns a pallet with the attributes of its boxes, and with their data. */
  Item inherit(Item pallet, List<Item> boxes) {
    Map<String, Object> attributes = new TreeMap<>(shared(boxes.get(0)));
    values(boxes, Property.OnPallet.GREATEST)
        .forEach(
            (name, all) ->
                all.stream()
                    .filter(value -> !value.equals(false))
                    .max(
                        Comparator.comparingDouble(
                            value -> value instanceof Number number ? number.doubleValue() : 0))
                    .ifPresent(greatest -> attributes.put(name, greatest)));
    values(boxes, Property.OnPallet.LABEL)
        .forEach(
            (name, all) -> {
              if (all.size() == 1) {
                attributes.put(name, all.get(0));
              }
            });
    Map<String, Set<String>> data = new LinkedHashMap<>();
    boxes.forEach(
        box ->
            box.data()
                .forEach(
                    (name, value) ->
                        data.computeIfAbsent(name, any -> new LinkedHashSet<>()).add(value)));
    Item item = pallet.with(attributes);
    for (Map.Entry<String, Set<String>> entry : data.entrySet()) {
      item = item.data(entry.getKey(), String.join(", ", entry.getValue()));
    }
    return item;
  }

  /**
   * Returns whether a box limits the levels above it, which another pallet's boxes would add to.
   */
  boolean carriesNothing(List<Item> boxes) {
    return !values(boxes, Property.OnPallet.CARRIES_NOTHING).isEmpty();
  }

  /** Returns the distinct values of each attribute that passes in some way. */
  private Map<String, List<Object>> values(List<Item> boxes, Property.OnPallet way) {
    Map<String, List<Object>> values = new TreeMap<>();
    boxes.forEach(
        box ->
            box.attributes()
                .forEach(
                    (name, value) -> {
                      if (ways.get(name) == way
                          && !values
                              .computeIfAbsent(name, any -> new ArrayList<>())
                              .contains(value)) {
                        Objects.requireNonNull(values.get(name)).add(value);
                      }
                    }));
    return values;
  }

  /**
   * Returns a pallet that names all cargo that holds a box which one of its own names, and the
   * loose boxes that name one of its own.
   *
   * @param pallets the boxes of each pallet, by its name
   */
  Item naming(Item pallet, Map<String, List<Item>> pallets, List<Item> loose) {
    List<Item> own = pallets.getOrDefault(pallet.id(), List.of());
    Item item = pallet;
    for (String attribute : new TreeSet<>(ways.keySet())) {
      if (ways.get(attribute) == Property.OnPallet.NAMES) {
        Set<String> named = named(own, attribute);
        Set<String> labels = labels(own);
        Set<String> all = new TreeSet<>(named);
        pallets.forEach(
            (name, boxes) -> {
              if (!named.isEmpty() && !Collections.disjoint(labels(boxes), named)) {
                all.add(name);
              }
            });
        loose.stream()
            .filter(box -> !Collections.disjoint(named(List.of(box), attribute), labels))
            .forEach(box -> all.add(box.id()));
        item = all.isEmpty() ? item : item.with(attribute, String.join(", ", all));
      }
    }
    return item;
  }

  /**
   * Numbers the items of one stop so that any two that keep apart differ. Those that it leaves out
   * have the number 0.
   */
  Map<String, Integer> keptApart(List<Item> items) {
    List<String> attributes =
        ways.keySet().stream().filter(name -> ways.get(name) == Property.OnPallet.NAMES).toList();
    Map<String, Integer> numbers = new HashMap<>();
    Function<Item, Set<String>> shunned =
        item ->
            attributes.stream()
                .flatMap(name -> named(List.of(item), name).stream())
                .collect(Collectors.toSet());
    // For each number, what its items are called and what they keep from.
    List<Set<String>> called = new ArrayList<>();
    List<Set<String>> keptFrom = new ArrayList<>();
    for (Item item :
        attributes.isEmpty()
            ? List.<Item>of()
            : items.stream()
                .sorted(
                    Comparator.comparing((Item each) -> shunned.apply(each).size())
                        .thenComparing(Item::id))
                .toList()) {
      Set<String> labels = labels(List.of(item));
      Set<String> named = shunned.apply(item);
      int number =
          IntStream.range(0, called.size())
              .filter(
                  i ->
                      Collections.disjoint(called.get(i), named)
                          && Collections.disjoint(keptFrom.get(i), labels))
              .findFirst()
              .orElse(called.size());
      if (number == called.size()) {
        called.add(new HashSet<>());
        keptFrom.add(new HashSet<>());
      }
      called.get(number).addAll(labels);
      keptFrom.get(number).addAll(named);
      numbers.put(item.id(), number);
    }
    return numbers;
  }

  private static Set<String> named(List<Item> boxes, String attribute) {
    return boxes.stream()
        .flatMap(
            box ->
                Arrays.stream(
                    box.attributes().getOrDefault(attribute, "").toString().split(",", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  private Set<String> labels(List<Item> boxes) {
    return Stream.concat(
            boxes.stream().map(Item::id),
            values(boxes, Property.OnPallet.LABEL).values().stream()
                .flatMap(List::stream)
                .map(Object::toString))
        .map(String::strip)
        .collect(Collectors.toSet());
  }
}
