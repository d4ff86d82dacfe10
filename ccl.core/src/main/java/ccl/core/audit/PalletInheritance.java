package ccl.core.audit;

import ccl.api.Catalog;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import ccl.api.rule.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges a vehicle once more, with each pallet given what its boxes pass on to it. A plan that has
 * lost such an attribute is at fault only where that matters.
 */
record PalletInheritance(Catalog catalog, Function<Plan, List<Finding>> judge) {
  /** Returns the faults of a vehicle that is otherwise valid. */
  List<Finding> of(Plan vehicle, List<BuiltPallet> pallets) {
    Map<String, List<Item>> boxes = new HashMap<>();
    pallets.forEach(pallet -> boxes.put(pallet.name(), pallet.plan().problem().items()));
    Problem problem = vehicle.problem();
    List<Property<?>> read =
        catalog.rules().stream()
            .map(Catalog.Entry::value)
            .filter(rule -> problem.rules().containsKey(rule.name()))
            .flatMap(rule -> rule.attributes().stream())
            .toList();
    Map<String, Property.OnPallet> ways =
        new HashMap<>(Map.of(Item.VEHICLES, Property.OnPallet.SAME));
    read.forEach(attribute -> ways.put(attribute.name(), Property.OnPallet.SAME));
    catalog.rules().stream()
        .flatMap(rule -> rule.value().attributes().stream())
        .filter(attribute -> attribute.onPallet() != Property.OnPallet.SAME)
        .forEach(attribute -> ways.replace(attribute.name(), attribute.onPallet()));

    List<Item> items = new ArrayList<>();
    for (Item given : problem.items()) {
      Item item = given;
      for (Map.Entry<String, Property.OnPallet> way : ways.entrySet()) {
        for (Item box : boxes.getOrDefault(given.id(), List.of(given))) {
          Object value = box.attributes().get(way.getKey());
          if (value != null) {
            item =
                switch (way.getValue()) {
                  case SAME -> item.with(way.getKey(), value);
                  case GREATEST ->
                      amount(value) > amount(item.attributes().get(way.getKey()))
                          ? item.with(way.getKey(), value)
                          : item;
                  case NAMES -> naming(item, way.getKey(), value, problem, boxes, ways);
                  default -> item;
                };
          }
        }
      }
      items.add(item);
    }
    return items.equals(problem.items())
        ? List.of()
        : judge.apply(
            vehicle.toBuilder().problem(problem.toBuilder().items(items).build()).build());
  }

  private static double amount(@Nullable Object value) {
    return value instanceof Number number
        ? number.doubleValue()
        : Objects.equals(value, true) ? 1 : 0;
  }

  /** Adds to an item's list all cargo that holds a box which a value names. */
  private static Item naming(
      Item item,
      String attribute,
      Object value,
      Problem cargo,
      Map<String, List<Item>> boxes,
      Map<String, Property.OnPallet> ways) {
    Set<String> named = names(value);
    Set<String> listed = names(item.attributes().getOrDefault(attribute, ""));
    boolean grown = false;
    for (Item other : cargo.items()) {
      for (Item box : boxes.getOrDefault(other.id(), List.of(other))) {
        if (named.contains(box.id())
            || box.attributes().entrySet().stream()
                .anyMatch(
                    label ->
                        ways.get(label.getKey()) == Property.OnPallet.LABEL
                            && named.contains(label.getValue().toString().strip()))) {
          grown |= listed.add(other.id());
        }
      }
    }
    return grown ? item.with(attribute, String.join(", ", listed)) : item;
  }

  private static Set<String> names(Object list) {
    return Arrays.stream(list.toString().split(",", -1))
        .map(String::strip)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
