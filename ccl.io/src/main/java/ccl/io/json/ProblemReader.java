package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.io.Sources;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one {@code ccl-problem/1} object. */
final class ProblemReader {
  static final String FORMAT = "ccl-problem/1";

  /** The key among the preferences that drops those of the profile. */
  static final String NO_PREFERENCES = "none";

  private final Fields fields;
  private final Presets presets;
  private final Problem.Builder problem = Problem.builder();
  private final Map<String, Integer> stops = new HashMap<>();
  private int row;

  /** For each entry of {@code stops}, the only kinds of vehicle that may call there. */
  private List<List<String>> kindsByStop = List.of();

  ProblemReader(Fields fields, Presets presets) {
    this.fields = fields;
    this.presets = presets;
  }

  Problem read(Source source) {
    fields.requireFormat(FORMAT);
    fields.get("$schema");
    fields.name("name").ifPresent(problem::name);
    fields.name("profile").ifPresent(problem::profile);
    RulesJson.read(fields)
        .forEach(
            (name, settings) ->
                settings.ifPresentOrElse(
                    given -> problem.rule(name, given), () -> problem.withoutRule(name)));
    fields
        .object("ruleVersions")
        .ifPresent(
            versions ->
                versions
                    .rest()
                    .forEach((rule, version) -> problem.ruleVersion(rule, version.asText())));
    preferences();
    Units units = ContainerJson.units(fields, problem::warning);
    JsonNode own = fields.get("container").orElse(null);
    List<Vehicle> vehicles =
        fields.objects("vehicles", "vehicle", vehicle -> vehicle(vehicle, own, units));
    Optional<Pallet> pallet = PalletJson.of(fields, presets, units, problem::warning);
    pallet.ifPresent(problem::pallet);
    Optional<Container> given = source.containerIn(units, units);
    problem
        .units(units)
        .vehicles(given.isPresent() ? List.of() : vehicles)
        .container(
            given.orElseGet(
                () -> {
                  if (own == null && vehicles.isEmpty()) {
                    // An order that is only to be palletised needs no vehicle.
                    return pallet
                        .or(
                            () ->
                                source.option("pallet").map(name -> presets.pallet(name).in(units)))
                        .map(Pallet::loadSpace)
                        .orElseThrow(
                            () ->
                                fields.missing(
                                    "container",
                                    "its length, width and height, or a preset's name"));
                  }
                  return own == null
                      ? vehicles.get(0).container()
                      : ofItsKind(container(own, fields.label("container"), units), vehicles);
                }));
    List<String> places = RoutingJson.names(fields, problem::warning);
    List<String> route = places.isEmpty() ? fields.names("route") : places;
    problem.route(route);
    route.forEach(stop -> stops.put(stop, stops.size() + 1));
    kindsByStop = fields.objects("stops", "stop", stop -> stop.names(Item.VEHICLES));
    if (fields.get("items").isEmpty()) {
      throw fields.missing("items", "a list of items");
    }
    problem.items(fields.objects("items", "item", this::item));
    problem.pinned(fields.objects("pinned", "pinned box", PlanJson::placement));
    problem.aboard(fields.objects("aboard", "box aboard", PlanJson::placement));
    fields.warnOfRest(problem::warning);
    return problem.build();
  }

  private Vehicle vehicle(Fields row, @Nullable JsonNode usual, Units units) {
    JsonNode space =
        row.get("container")
            .or(() -> Optional.ofNullable(usual))
            .orElseThrow(() -> row.missing("container", "its size, or a preset's name"));
    Container container = container(space, row.label("container"), units);
    Vehicle vehicle =
        Vehicle.of(
            row.name("name").orElse(space.isTextual() ? space.asText() : container.toString()),
            container);
    vehicle = row.number("cost").map(vehicle::cost).orElse(vehicle);
    vehicle = row.count("count").map(vehicle::count).orElse(vehicle);
    vehicle = row.number("costPerDistance").map(vehicle::costPerDistance).orElse(vehicle);
    vehicle = TimeJson.window(row, "hours").map(vehicle::hours).orElse(vehicle);
    vehicle = TimeJson.time(row, "longestRound").map(vehicle::longestRound).orElse(vehicle);
    vehicle = row.name("depot").map(vehicle::depot).orElse(vehicle);
    vehicle = row.name("end").map(vehicle::end).orElse(vehicle);
    vehicle =
        row.get("trips")
            .filter(trips -> trips.asText().equals("any"))
            .map(any -> Integer.MAX_VALUE)
            .or(() -> row.count("trips"))
            .map(vehicle::trips)
            .orElse(vehicle);
    vehicle = TimeJson.time(row, "reload").map(vehicle::reload).orElse(vehicle);
    Fields rest = row.object("break").orElse(null);
    if (rest != null) {
      vehicle =
          vehicle.breaks(TimeJson.requireTime(rest, "after"), TimeJson.requireTime(rest, "lasts"));
      rest.warnOfRest(problem::warning);
    }
    VehicleKind kind = vehicle.container().kind();
    VehicleKind own = ContainerJson.kind(row, kind, problem::warning);
    if (kind.units().isPresent() && !own.tare(0).equals(kind.tare(0))) {
      throw new BadInputException(
          row.label("its rules and attributes")
              + " would be mixed with those of a preset in other units. Give them in the preset, or"
              + " give the order in the preset's units.");
    }
    return vehicle.container(container.kind(own));
  }

  /** A vehicle's plan may name its kind among the vehicles alone. */
  private static Container ofItsKind(Container container, List<Vehicle> vehicles) {
    return vehicles.size() == 1 && vehicles.get(0).container().equals(container)
        ? vehicles.get(0).container()
        : container;
  }

  private Container container(JsonNode node, String place, Units units) {
    if (node.isTextual()) {
      return presets.named(node.asText()).in(units);
    }
    return ContainerJson.read(new Fields(node, place), problem::warning);
  }

  private void preferences() {
    if (fields.get("preferences").filter(JsonNode::isBoolean).isPresent()) {
      if (!fields.flag("preferences").orElseThrow()) {
        problem.withoutPreferences();
      }
      return;
    }
    fields
        .object("preferences")
        .ifPresent(
            all -> {
              if (all.flag(NO_PREFERENCES).orElse(false)) {
                problem.withoutPreferences();
              }
              all.rest().forEach((name, value) -> preference(all, name, value));
            });
  }

  private void preference(Fields all, String name, JsonNode value) {
    all.check(
        name,
        value,
        value.isBoolean() || value.isNumber() || value.isObject(),
        "a weight, true, false or an object of settings");
    if (value.isObject()) {
      problem.prefer(name, plain(new Fields(value, name).rest()));
    } else if (value.booleanValue()) {
      problem.prefer(name, Map.of());
    } else {
      problem.prefer(name, value.doubleValue());
    }
  }

  private Item item(Fields row) {
    String id = row.name("id").orElse(Integer.toString(this.row + 1));
    this.row++;
    row.rename("item " + Sources.quote(id));
    boolean isRound =
        row.get("length").isEmpty()
            && row.get("width").isEmpty()
            && row.rest().containsKey(Item.DIAMETER);
    Item item =
        isRound
            ? Item.cylinder(id, row.requireNumber(Item.DIAMETER), row.requireNumber("height"))
            : Item.of(
                id,
                row.requireNumber("length"),
                row.requireNumber("width"),
                row.requireNumber("height"));
    item = row.count("quantity").map(item::quantity).orElse(item);
    item = row.get("stop").map(stop -> stop(row, stop)).map(item::stop).orElse(item);
    item = row.number("weight").map(item::weight).orElse(item);
    item = row.number("value").map(item::value).orElse(item);
    item = row.get("vertical").map(sides -> vertical(row, sides)).map(item::vertical).orElse(item);
    if (isRound && !item.isCylinder()) {
      throw new BadInputException(
          row.label("vertical")
              + " lets a cylinder lie, and one stands on its end. Leave it out, or give the length"
              + " and the width of a box.");
    }
    item = row.flag("turn").map(item::turn).orElse(item);
    item = row.flag(Item.AS_IS).orElse(false) ? item.with(Item.AS_IS, true) : item;
    Map<String, JsonNode> attributes = row.rest();
    return withKindsOfItsStop(attributes.isEmpty() ? item : item.with(plain(attributes)), row);
  }

  /**
   * An item takes on its stop's limit, so that it keeps it on a pallet and in any vehicle's plan.
   */
  private Item withKindsOfItsStop(Item item, Fields row) {
    List<String> ofStop =
        item.stop() <= kindsByStop.size() ? kindsByStop.get(item.stop() - 1) : List.of();
    List<String> both =
        ofStop.stream().filter(name -> item.mayGoIn(VehicleKind.UNKNOWN.name(name))).toList();
    if (both.isEmpty() && !ofStop.isEmpty()) {
      throw new BadInputException(
          row.label(Item.VEHICLES)
              + " names none of the kinds that may call at its stop. Add one of: "
              + String.join(", ", ofStop)
              + ".");
    }
    return both.isEmpty() ? item : item.with(Item.VEHICLES, both);
  }

  private int stop(Fields row, JsonNode stop) {
    if (stops.isEmpty()) {
      row.check("stop", stop, stop.isNumber(), "a number, or list the stops' names in \"route\"");
      return row.count("stop").orElseThrow();
    }
    String name = row.asName("stop", stop);
    Integer position = stops.get(name);
    if (position == null) {
      throw new BadInputException(
          row.label("stop")
              + " "
              + Sources.quote(name)
              + " is not on the route."
              + Spelling.suggestion(name, stops.keySet())
              + " Use one of the names in \"route\", or add it there.");
    }
    return position;
  }

  private static Set<Dimension> vertical(Fields row, JsonNode sides) {
    if (sides.asText().equals("any")) {
      return EnumSet.allOf(Dimension.class);
    }
    row.check("vertical", sides, sides.isArray(), "\"any\" or a list such as [\"height\"]");
    Set<Dimension> vertical = EnumSet.noneOf(Dimension.class);
    row.names("vertical").forEach(side -> vertical.add(row.parse("vertical", side, Dimension::of)));
    return vertical;
  }

  static Map<String, Object> plain(Map<String, JsonNode> values) {
    Map<String, Object> plain = new LinkedHashMap<>();
    values.forEach((key, value) -> plain.put(key, Trees.plain(value)));
    return plain;
  }
}
