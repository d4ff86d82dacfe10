package ccl.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A container, the items to load into it, and the rules to keep. Immutable. */
public final class Problem {
  private final String name;
  private final Units units;
  private final String profile;
  private final Map<String, Map<String, Object>> rules;
  private final Map<String, String> ruleVersions;
  private final Set<String> removedRules;
  private final Map<String, Map<String, Object>> preferences;
  private final boolean profilePreferences;
  private final Container container;
  private final List<Vehicle> vehicles;
  private final @Nullable Pallet pallet;
  private final List<String> route;
  private final List<Item> items;
  private final List<Placement> pinned;
  private final List<Placement> aboard;
  private final List<String> warnings;

  private Problem(Builder builder, Container container) {
    Rounding rounding = new Rounding(builder.units.length());
    this.name = builder.name;
    this.units = builder.units;
    this.profile = builder.profile;
    this.rules = Collections.unmodifiableMap(new LinkedHashMap<>(builder.rules));
    this.removedRules = Collections.unmodifiableSet(new LinkedHashSet<>(builder.removedRules));
    this.preferences = Collections.unmodifiableMap(new LinkedHashMap<>(builder.preferences));
    this.ruleVersions = Collections.unmodifiableMap(new LinkedHashMap<>(builder.ruleVersions));
    this.profilePreferences = builder.profilePreferences;
    this.pallet = builder.pallet == null ? null : rounding.round(builder.pallet);
    this.container = rounding.round(container);
    this.vehicles =
        builder.vehicles.stream()
            .map(vehicle -> vehicle.container(rounding.round(vehicle.container())))
            .toList();
    this.route = builder.route;
    this.items = builder.items.stream().map(rounding::round).toList();
    this.pinned = builder.pinned;
    this.aboard = builder.aboard;
    Set<String> all = new LinkedHashSet<>(builder.warnings);
    all.addAll(rounding.warnings());
    this.warnings = List.copyOf(all);
  }

  /** Starts a problem in centimetres and kilograms, under the profile {@code realistic}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a problem that is like this one. */
  public Builder toBuilder() {
    Builder builder = builder().name(name).units(units).profile(profile).container(container);
    builder.rules.putAll(rules);
    builder.ruleVersions.putAll(ruleVersions);
    builder.removedRules.addAll(removedRules);
    builder.preferences.putAll(preferences);
    builder.profilePreferences = profilePreferences;
    builder.pallet = pallet;
    builder.warnings.addAll(warnings);
    return builder.vehicles(vehicles).route(route).items(items).pinned(pinned).aboard(aboard);
  }

  /** Returns the name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the units of all lengths and weights. */
  public Units units() {
    return units;
  }

  /** Returns the name of the profile, a list of rules. */
  public String profile() {
    return profile;
  }

  /** Returns the rules that are added to the profile or set differently, with their settings. */
  public Map<String, Map<String, Object>> rules() {
    return rules;
  }

  /** Returns the rules that are taken out of the profile. */
  public Set<String> removedRules() {
    return removedRules;
  }

  /**
   * In a result: by rule, the bundle and the version that it was made with, as in {@code lift-limit
   * 2.0.0}. It is a record, and picks no version.
   */
  public Map<String, String> ruleVersions() {
    return ruleVersions;
  }

  /**
   * Returns the preferences that are added to the profile's or set differently, with their
   * settings. The setting {@code weight} says how much one counts, and 0 turns it off.
   */
  public Map<String, Map<String, Object>> preferences() {
    return preferences;
  }

  /** Returns whether the profile's preferences apply too. */
  public boolean usesProfilePreferences() {
    return profilePreferences;
  }

  /** Returns the container, rounded down to three decimals. */
  public Container container() {
    return container;
  }

  /**
   * Returns the kinds of vehicle for a fleet. With none, a fleet has any number of the container.
   */
  public List<Vehicle> vehicles() {
    return vehicles;
  }

  /**
   * Returns the kinds that a fleet may use: those that it lists, or any number of its container.
   */
  public List<Vehicle> availableVehicles() {
    return vehicles.isEmpty() ? List.of(Vehicle.of(Vehicle.USUAL_NAME, container)) : vehicles;
  }

  /**
   * Returns the pallet onto which the boxes are built before they are loaded. A problem that has
   * one is for a {@code Palletiser}, and a {@link Solver} refuses to load it.
   */
  public Optional<Pallet> pallet() {
    return Optional.ofNullable(pallet);
  }

  /** Returns the stops' names in visiting order, or an empty list if stops are only numbers. */
  public List<String> route() {
    return route;
  }

  /** Returns the name of a stop, or its number if the route has no names. */
  public String stopName(int stop) {
    return route.isEmpty() ? Integer.toString(stop) : route.get(stop - 1);
  }

  /** Returns the items, rounded up to three decimals. */
  public List<Item> items() {
    return items;
  }

  /** Returns the boxes that must end up exactly where they are, whenever they are loaded. */
  public List<Placement> pinned() {
    return pinned;
  }

  /**
   * Returns the boxes that are loaded already. A plan begins with them, in this order, and no
   * further box has to pass them.
   */
  public List<Placement> aboard() {
    return aboard;
  }

  /** Returns the number of boxes in all items. */
  public int boxes() {
    return items.stream().mapToInt(Item::quantity).sum();
  }

  /** Returns what a user should know about how the problem was read. Its plan repeats these. */
  public List<String> warnings() {
    return warnings;
  }

  /** Collects the parts of a problem. Its methods throw {@link BadInputException}. */
  public static final class Builder {
    private String name = "";
    private Units units = Units.DEFAULT;
    private String profile = "realistic";
    private final Map<String, Map<String, Object>> rules = new LinkedHashMap<>();
    private final Set<String> removedRules = new LinkedHashSet<>();
    private final Map<String, Map<String, Object>> preferences = new LinkedHashMap<>();
    private final Map<String, String> ruleVersions = new LinkedHashMap<>();
    private boolean profilePreferences = true;
    private @Nullable Container container;
    private List<Vehicle> vehicles = List.of();
    private @Nullable Pallet pallet;
    private List<String> route = List.of();
    private final List<Item> items = new ArrayList<>();
    private long boxes;
    private List<Placement> pinned = List.of();
    private List<Placement> aboard = List.of();
    private final List<String> warnings = new ArrayList<>();

    private Builder() {}

    /** Sets the name. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Says which units the numbers are in. It converts nothing. */
    public Builder units(Units units) {
      this.units = units;
      return this;
    }

    /** Sets the profile. */
    public Builder profile(String profile) {
      this.profile = profile;
      return this;
    }

    /** Adds a rule with its default settings, in place of any earlier rule of the same role. */
    public Builder rule(String name) {
      return rule(name, Map.of());
    }

    /**
     * Adds a rule, in place of any earlier rule of the same role.
     *
     * @param settings as in JSON. A value may also be text, such as {@code "0.8"} or {@code
     *     "60cm"}, and a nested setting may be given by a dotted name, such as {@code front.max}
     */
    public Builder rule(String name, Map<String, ?> settings) {
      removedRules.remove(name);
      rules.remove(name);
      rules.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(settings)));
      return this;
    }

    /** Takes a rule out, whether the profile or this builder added it. */
    public Builder withoutRule(String name) {
      rules.remove(name);
      ruleVersions.remove(name);
      removedRules.add(name);
      return this;
    }

    /** Records the bundle and the version of a rule. */
    public Builder ruleVersion(String rule, String version) {
      ruleVersions.put(rule, version);
      return this;
    }

    /** Forgets every rule that was added or taken out, which leaves those of the profile. */
    public Builder clearRules() {
      rules.clear();
      ruleVersions.clear();
      removedRules.clear();
      return this;
    }

    /**
     * Adds or changes a preference as {@code --prefer} does: {@code short}, {@code steady:2},
     * {@code centred:false}, {@code within-reach:max=80cm}, or {@code none} to drop them all.
     */
    public Builder prefer(String text) {
      return PreferenceText.apply(text, this);
    }

    /** Adds a preference, or changes how much it counts: 1 is usual, and 0 turns it off. */
    public Builder prefer(String name, double weight) {
      return prefer(name, Map.of("weight", weight));
    }

    /**
     * Adds a preference, or changes it.
     *
     * @param settings as for a rule, and perhaps {@code weight}. They go over those given before
     */
    public Builder prefer(String name, Map<String, ?> settings) {
      Map<String, Object> merged = new LinkedHashMap<>(preferences.getOrDefault(name, Map.of()));
      merged.remove("weight", 0.0); // To name it again turns it back on.
      merged.putAll(settings);
      preferences.put(name, Collections.unmodifiableMap(merged));
      return this;
    }

    /** Drops all preferences so far, and those of the profile. */
    public Builder withoutPreferences() {
      preferences.clear();
      profilePreferences = false;
      return this;
    }

    /** Forgets every preference that was added or dropped, which leaves those of the profile. */
    public Builder clearPreferences() {
      preferences.clear();
      profilePreferences = true;
      return this;
    }

    /** Sets the container. */
    public Builder container(Container container) {
      this.container = container;
      return this;
    }

    /** Sets the kinds of vehicle for a fleet. */
    public Builder vehicles(List<Vehicle> vehicles) {
      requireWithin(vehicles.size(), Limits.VEHICLE_KINDS, "kinds of vehicle");
      this.vehicles = List.copyOf(vehicles);
      return this;
    }

    /**
     * Makes it the problem of one vehicle of a fleet: sets its container, and if any kinds are
     * listed, lists one of this kind alone.
     */
    public Builder vehicle(Vehicle kind) {
      return container(kind.container())
          .vehicles(vehicles.isEmpty() ? List.of() : List.of(kind.count(1)));
    }

    /** Has the boxes built onto pallets of this kind, but for those that travel as they are. */
    public Builder pallet(Pallet pallet) {
      this.pallet = pallet;
      return this;
    }

    /** Has the boxes loaded as they are. */
    public Builder withoutPallet() {
      pallet = null;
      return this;
    }

    /** Names the stops, in visiting order. */
    public Builder route(List<String> stops) {
      requireWithin(stops.size(), Limits.STOPS, "stops");
      Set<String> seen = new HashSet<>();
      for (String stop : stops) {
        if (!seen.add(stop)) {
          throw new BadInputException(
              "The route names \"" + stop + "\" twice. Give each visit its own name.");
        }
      }
      this.route = List.copyOf(stops);
      return this;
    }

    /** Adds an item. */
    public Builder item(Item item) {
      requireWithin(items.size() + 1L, Limits.ITEMS, "item rows");
      requireWithin(boxes + item.quantity(), Limits.BOXES, "boxes");
      boxes += item.quantity();
      items.add(item);
      return this;
    }

    /** Replaces all items. */
    public Builder items(Collection<Item> items) {
      this.items.clear();
      boxes = 0;
      items.forEach(this::item);
      return this;
    }

    /**
     * Sets the boxes that must end up exactly where they are. They count toward their items'
     * quantities, and all rules apply to them. One that is also aboard is one box.
     */
    public Builder pinned(List<Placement> boxes) {
      pinned = List.copyOf(boxes);
      return this;
    }

    /**
     * Sets the boxes that are loaded already, in the order in which they came in. They count as
     * pinned ones do.
     */
    public Builder aboard(List<Placement> boxes) {
      aboard = List.copyOf(boxes);
      return this;
    }

    /** Adds a warning for the plan to carry. */
    public Builder warning(String warning) {
      warnings.add(warning);
      return this;
    }

    /** Checks the parts against each other and returns the problem. */
    public Problem build() {
      if (container == null) {
        throw new BadInputException(
            "The problem has no container. Give its length, width and height.");
      }
      Set<String> ids = new HashSet<>();
      Set<Integer> stops = new HashSet<>();
      for (Item item : items) {
        if (!ids.add(item.id())) {
          throw new BadInputException(
              "Two items have the id \"" + item.id() + "\". Give each its own id.");
        }
        if (!route.isEmpty() && item.stop() > route.size()) {
          throw new BadInputException(
              "item \""
                  + item.id()
                  + "\": stop is "
                  + item.stop()
                  + ", but the route ends at stop "
                  + route.size()
                  + ". Add the stop to the route.");
        }
        stops.add(item.stop());
      }
      requireWithin(stops.size(), Limits.STOPS, "stops");
      FixedCounts.check(items, aboard, pinned);
      return new Problem(this, container);
    }

    private static void requireWithin(long count, int limit, String what) {
      if (count > limit) {
        throw new BadInputException(
            String.format(
                Locale.ROOT, "The problem is past the limit of %,d %s. Split it.", limit, what));
      }
    }
  }
}
