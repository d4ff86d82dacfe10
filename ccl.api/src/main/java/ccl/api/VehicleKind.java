package ccl.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a kind of vehicle beside its load space: its name, its own weight, its own
 * rules, and what it tells the rules. Immutable: each method that takes a value returns a changed
 * copy, or throws {@link BadInputException}.
 */
public final class VehicleKind {
  /** The kind of a bare load space, of which nothing more is known. */
  public static final VehicleKind UNKNOWN = new VehicleKind(new Values());

  private final Values values;

  /** Changed only on a fresh copy, before a kind's final field publishes it. */
  private static final class Values {
    String name = "";
    double tare;
    final Map<String, Object> attributes = new LinkedHashMap<>();
    final Map<String, Map<String, Object>> rules = new LinkedHashMap<>();
    final Set<String> removedRules = new LinkedHashSet<>();
    Optional<Units> units = Optional.empty();
  }

  private VehicleKind(Values values) {
    this.values = values;
  }

  /**
   * Returns the name of its preset or its entry among an order's vehicles; empty if it has none.
   */
  public String name() {
    return values.name;
  }

  /** Sets the name. */
  public VehicleKind name(String name) {
    return change(v -> v.name = name);
  }

  /** Returns what it weighs when empty, in the problem's unit; 0 if that is not known. */
  public double tare() {
    return values.tare;
  }

  /** Sets what it weighs when empty. That takes nothing from the payload. */
  public VehicleKind tare(double tare) {
    return change(v -> v.tare = Checks.notNegative("vehicle: tare", tare));
  }

  /** Returns what it tells the rules, such as {@code chilled}. */
  public Map<String, Object> attributes() {
    return Collections.unmodifiableMap(values.attributes);
  }

  /** Sets an attribute that a rule declares, as {@link Item#with(String, Object)} does. */
  public VehicleKind with(String attribute, Object value) {
    return change(v -> v.attributes.put(attribute, Objects.requireNonNull(value, attribute)));
  }

  /** Returns the rules that go on top of an order's, with their settings. */
  public Map<String, Map<String, Object>> rules() {
    return Collections.unmodifiableMap(values.rules);
  }

  /** Adds a rule, as {@link Problem.Builder#rule(String, Map)} does. */
  public VehicleKind rule(String name, Map<String, ?> settings) {
    return change(
        v -> {
          v.removedRules.remove(name);
          v.rules.remove(name);
          v.rules.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(settings)));
        });
  }

  /** Returns the rules of an order that do not hold in this kind. */
  public Set<String> removedRules() {
    return Collections.unmodifiableSet(values.removedRules);
  }

  /** Takes a rule out, whether the order or this kind added it. */
  public VehicleKind withoutRule(String name) {
    return change(
        v -> {
          v.rules.remove(name);
          v.removedRules.add(name);
        });
  }

  /** Forgets every rule that was added or taken out, which leaves those of the order. */
  public VehicleKind clearRules() {
    return change(
        v -> {
          v.rules.clear();
          v.removedRules.clear();
        });
  }

  /**
   * Returns the units of the lengths and weights among its settings and attributes, if they are not
   * the problem's. Only a rule knows which of its values those are, so they are converted as it
   * reads them.
   */
  public Optional<Units> units() {
    return values.units;
  }

  /** Says which units its settings and attributes are in. It converts nothing. */
  public VehicleKind units(Units units) {
    return change(v -> v.units = Optional.of(units));
  }

  VehicleKind convert(Units from, Units to) {
    VehicleKind converted = tare(to.weight().from(tare(), from.weight()));
    return units().isPresent() || (rules().isEmpty() && attributes().isEmpty())
        ? converted
        : converted.units(from);
  }

  private VehicleKind change(Consumer<Values> change) {
    Values copy = new Values();
    copy.name = values.name;
    copy.tare = values.tare;
    copy.attributes.putAll(values.attributes);
    copy.rules.putAll(values.rules);
    copy.removedRules.addAll(values.removedRules);
    copy.units = values.units;
    change.accept(copy);
    return new VehicleKind(copy);
  }

  private List<Object> parts() {
    return List.of(name(), tare(), values.attributes, values.rules, values.removedRules, units());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VehicleKind kind && parts().equals(kind.parts());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
