package ccl.core.bind;

import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Warns of the keys of items and vehicles that nothing reads, because an ignored limit must not
 * pass in silence.
 */
final class UnreadKeys {
  private UnreadKeys() {}

  static List<String> warnings(Problem problem, List<Active<?>> active, Catalog catalog) {
    Set<String> seen = new HashSet<>();
    for (Active<?> rule : active) {
      rule.deployed().spec().attributes().forEach(attribute -> seen.add(attribute.name()));
    }
    List<String> warnings = new ArrayList<>();
    for (Item item : problem.items()) {
      for (String key : item.attributes().keySet()) {
        if (!isOwn(key, item) && seen.add(key)) {
          warnings.add(ignored(key, "first on item \"" + item.id(), cause(key, catalog)));
        }
      }
    }
    problem.items().stream()
        .filter(
            item -> problem.pallet().isPresent() && !item.travelsAsIs() && !item.boxIds().isEmpty())
        .findFirst()
        .ifPresent(
            item ->
                warnings.add(
                    ignored(
                        Item.IDS,
                        "first on item \"" + item.id(),
                        "cartons on pallets get no ids.")));
    if (!seen.contains(Item.VEHICLES)) {
      warnings.addAll(ofUnknownKinds(problem));
    }
    warnings.addAll(ofVehicles(problem, active, catalog));
    return warnings;
  }

  private static String ignored(String key, String place, String cause) {
    return "\"" + key + "\" (" + place + "\") is ignored: " + cause;
  }

  private static List<String> ofVehicles(Problem problem, List<Active<?>> active, Catalog catalog) {
    Set<String> seen = new HashSet<>();
    active.forEach(
        rule -> rule.deployed().spec().vehicleAttributes().forEach(each -> seen.add(each.name())));
    List<String> warnings = new ArrayList<>();
    for (Vehicle vehicle : problem.availableVehicles()) {
      VehicleKind kind = vehicle.container().kind();
      for (String key : kind.attributes().keySet()) {
        if (seen.add(key)) {
          warnings.add(
              ignored(
                  key,
                  "on vehicle \"" + (kind.name().isEmpty() ? vehicle.name() : kind.name()),
                  readers(catalog, RuleSpec::vehicleAttributes)
                      .getOrDefault(key, "no deployed rule reads it.")));
        }
      }
    }
    return warnings;
  }

  /** Warns of the first item whose kinds of vehicle cannot be told from the problem's. */
  private static List<String> ofUnknownKinds(Problem problem) {
    for (Item item : problem.items()) {
      if (!item.vehicles().isEmpty()
          && problem.availableVehicles().stream()
              .anyMatch(kind -> kind.container().kind().name().isEmpty())) {
        return List.of(
            ignored(
                Item.VEHICLES,
                "first on item \"" + item.id(),
                "the container is of no named kind. Give a preset, or list the kinds under"
                    + " \"vehicles\"."));
      }
    }
    return List.of();
  }

  /** Returns whether the item itself gives the key a meaning. */
  private static boolean isOwn(String key, Item item) {
    Object value = item.attributes().get(key);
    return switch (key) {
      case Item.VEHICLES -> true;
      case Item.IDS -> value instanceof List;
      case Item.DATA -> value instanceof Map;
      case Item.AS_IS -> value instanceof Boolean;
      case Item.DIAMETER -> item.isCylinder();
      case Item.PRIORITY -> item.priority().isPresent();
      case Item.SET, Item.PALLET_GROUP -> value instanceof String || value instanceof Number;
      default -> false;
    };
  }

  private static String cause(String key, Catalog catalog) {
    Map<String, String> readers = readers(catalog, RuleSpec::attributes);
    if (readers.containsKey(key)) {
      return readers.get(key);
    }
    if (key.equals(Item.PRIORITY)) {
      return "it is no whole number. Give 1 for the most urgent.";
    }
    if (key.equals(Item.DIAMETER)) {
      return "the item is loaded as a box. For a cylinder, give no length and width, and keep it"
          + " upright.";
    }
    List<String> known = new ArrayList<>(Item.OWN_KEYS);
    known.addAll(List.of(Item.AS_IS, Item.DIAMETER, Item.PRIORITY, Item.SET, Item.PALLET_GROUP));
    known.addAll(readers.keySet());
    String spelling = Spelling.suggestion(key, known);
    return "no deployed rule reads it."
        + (spelling.isEmpty()
            ? " To carry it to the loading list, put it in the item's \"data\"."
            : spelling);
  }

  /** Returns, by attribute, the sentence that names what would read it. */
  private static Map<String, String> readers(
      Catalog catalog, Function<RuleSpec, List<Property<?>>> attributes) {
    Map<String, String> readers = new LinkedHashMap<>();
    for (String noun : List.of("rule", "preference")) {
      for (Catalog.Entry<RuleSpec> spec :
          noun.equals("rule") ? catalog.rules() : catalog.preferences()) {
        for (Property<?> attribute : attributes.apply(spec.value())) {
          readers.putIfAbsent(
              attribute.name(),
              "the "
                  + noun
                  + " "
                  + spec.value().name()
                  + " reads it, but is not active. Add that "
                  + noun
                  + ".");
        }
      }
    }
    return readers;
  }
}
