package ccl.api.rule;

import ccl.api.Item;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a rule or a preference says of itself. Immutable: each method that takes a value returns a
 * changed copy.
 */
public final class RuleSpec {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final String name;
  private final String summary;
  private final @Nullable String role;
  private final boolean aboutVehicle;
  private final List<Property<?>> settings;
  private final List<Property<?>> attributes;
  private final List<Property<?>> vehicleAttributes;

  private RuleSpec(
      String name,
      String summary,
      @Nullable String role,
      boolean aboutVehicle,
      List<Property<?>> settings,
      List<Property<?>> attributes,
      List<Property<?>> vehicleAttributes) {
    this.vehicleAttributes = vehicleAttributes;
    this.name = name;
    this.summary = summary;
    this.role = role;
    this.aboutVehicle = aboutVehicle;
    this.settings = settings;
    this.attributes = attributes;
  }

  /**
   * Describes a rule that has no role, settings or attributes.
   *
   * @param name lower-case letters, digits and hyphens
   * @param summary a sentence that says when the rule holds
   */
  public static RuleSpec of(String name, String summary) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is no rule name. Use lower-case letters, digits and hyphens.");
    }
    return new RuleSpec(name, summary, null, false, List.of(), List.of(), List.of());
  }

  /** Returns the name by which problems ask for the rule. */
  public String name() {
    return name;
  }

  /** Returns the sentence that says when the rule holds. */
  public String summary() {
    return summary;
  }

  /** Returns the role, if the rule has one. */
  public Optional<String> role() {
    return Optional.ofNullable(role);
  }

  /**
   * Sets the role, such as {@code support}. A rule replaces the profile's rule of the same role.
   */
  public RuleSpec role(String role) {
    return new RuleSpec(name, summary, role, aboutVehicle, settings, attributes, vehicleAttributes);
  }

  /**
   * Returns whether the rule holds for the boxes on a pallet too. All do but those that are about
   * the vehicle, or have the role {@code unloading}.
   */
  public boolean holdsOnPallets() {
    return !aboutVehicle && !"unloading".equals(role);
  }

  /**
   * Says that the rule is about the vehicle or its route, as one on axles or on room at the door
   * is. It then holds for built pallets, and not for the boxes on them.
   */
  public RuleSpec aboutVehicle() {
    return new RuleSpec(name, summary, role, true, settings, attributes, vehicleAttributes);
  }

  /** Returns the settings that a problem may give. */
  public List<Property<?>> settings() {
    return settings;
  }

  /** Adds a setting. One named {@code front.max} is written {@code "front": {"max": …}}. */
  public RuleSpec setting(Property<?> setting) {
    return new RuleSpec(
        name, summary, role, aboutVehicle, plus(settings, setting), attributes, vehicleAttributes);
  }

  /** Returns the attributes that the rule reads from items. */
  public List<Property<?>> attributes() {
    return attributes;
  }

  /**
   * Adds an attribute that the rule reads from items.
   *
   * @throws IllegalArgumentException if its name is one of {@link Item#OWN_KEYS}
   */
  public RuleSpec attribute(Property<?> attribute) {
    if (Item.OWN_KEYS.contains(attribute.name())) {
      throw new IllegalArgumentException(
          "\""
              + attribute.name()
              + "\" is an item's own key, and no attribute. Read it from box.item(), or choose"
              + " another name.");
    }
    return new RuleSpec(
        name,
        summary,
        role,
        aboutVehicle,
        settings,
        plus(attributes, attribute),
        vehicleAttributes);
  }

  /** Returns the attributes that the rule reads from a kind of vehicle. */
  public List<Property<?>> vehicleAttributes() {
    return vehicleAttributes;
  }

  /**
   * Adds an attribute that the rule reads from a kind of vehicle, which makes it {@link
   * #aboutVehicle()}.
   */
  public RuleSpec vehicleAttribute(Property<?> attribute) {
    return new RuleSpec(
        name, summary, role, true, settings, attributes, plus(vehicleAttributes, attribute));
  }

  private static List<Property<?>> plus(List<Property<?>> list, Property<?> last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
