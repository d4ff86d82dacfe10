package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule or a preference with the settings and attributes that one problem gives it, all checked.
 */
public final class Active<S> implements Binding {
  private final Deployed<S> deployed;
  private final Problem problem;
  private final Map<String, Object> settings = new HashMap<>();
  private final Map<String, Values<?>> attributes = new HashMap<>();

  Active(Deployed<S> deployed, Map<String, Object> written, Problem problem) {
    this.deployed = deployed;
    this.problem = problem;
    try {
      readSettings(written);
    } catch (BadInputException e) {
      throw e.at(deployed.label());
    }
    for (Property<?> attribute : deployed.spec().attributes()) {
      attributes.put(attribute.name(), new Values<>(attribute, problem));
    }
    try {
      deployed.spec().vehicleAttributes().forEach(this::vehicle);
    } catch (BadInputException e) {
      throw e.at("vehicle \"" + vehicle().name() + "\"");
    }
  }

  private void readSettings(Map<String, Object> written) {
    List<String> known = deployed.spec().settings().stream().map(Property::name).toList();
    for (String name : written.keySet()) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "there is no setting \""
                + name
                + "\"."
                + Spelling.suggestion(name, known)
                + (known.isEmpty()
                    ? (deployed.service() instanceof Rule
                        ? " The rule has no settings."
                        : " It has only a weight.")
                    : " Its settings are: " + String.join(", ", known) + "."));
      }
    }
    for (Property<?> setting : deployed.spec().settings()) {
      settings.put(setting.name(), setting.read(written.get(setting.name()), problem.units()));
    }
  }

  /** Turns nested settings into dotted names. */
  static Map<String, Object> flatten(Map<?, ?> nested) {
    Map<String, Object> flat = new LinkedHashMap<>();
    nested.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner && !inner.isEmpty()) {
            flatten(inner).forEach((name, leaf) -> flat.put(key + "." + name, leaf));
          } else if (value != null) {
            flat.put(String.valueOf(key), value);
          }
        });
    return flat;
  }

  /** Returns the rule or the preference. */
  public Deployed<S> deployed() {
    return deployed;
  }

  /** Returns every setting, nested as a file holds them. */
  Map<String, Object> writtenSettings() {
    Map<String, Object> written = new LinkedHashMap<>();
    for (Property<?> setting : deployed.spec().settings()) {
      write(setting, written);
    }
    return written;
  }

  @SuppressWarnings("unchecked") // Only this method nests maps here, and their keys are strings.
  private <T> void write(Property<T> setting, Map<String, Object> written) {
    Object value = setting.write(setting(setting)).orElse(null);
    if (value == null) {
      return;
    }
    String[] path = setting.name().split("\\.", -1);
    Map<String, Object> level = written;
    for (int i = 0; i < path.length - 1; i++) {
      level = (Map<String, Object>) level.computeIfAbsent(path[i], key -> new LinkedHashMap<>());
    }
    level.put(path[path.length - 1], value);
  }

  /** Returns the item with this rule's attributes in their plain form: true for "yes" or 1. */
  Item tidy(Item item, int index) {
    Item tidy = item;
    for (Values<?> values : attributes.values()) {
      String name = values.property.name();
      Object given = item.attributes().get(name);
      if (given != null) {
        Object plain = values.written(index);
        if (plain == null) {
          tidy = given instanceof String ? tidy.without(name) : tidy;
        } else if (!plain.equals(given) && !(plain instanceof Number && given instanceof Number)) {
          tidy = tidy.with(name, plain);
        }
      }
    }
    return tidy;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  @SuppressWarnings("unchecked") // The value was read by the declared property of this name.
  public <T> T setting(Property<T> setting) {
    return (T) declared(settings, setting);
  }

  @Override
  @SuppressWarnings("unchecked") // The values were read by the declared property of this name.
  public <T> Attribute<T> attribute(Property<T> attribute) {
    return (Attribute<T>) declared(attributes, attribute);
  }

  private static <V> V declared(Map<String, V> values, Property<?> property) {
    V value = values.get(property.name());
    if (value == null) {
      throw new IllegalStateException(
          "\"" + property.name() + "\" is not declared in the rule's spec()");
    }
    return value;
  }

  private static final class Values<T> implements Attribute<T> {
    private final Property<T> property;
    private final Object[] values;

    Values(Property<T> property, Problem problem) {
      this.property = property;
      values = new Object[problem.items().size()];
      T fallback = null;
      for (int i = 0; i < values.length; i++) {
        Item item = problem.items().get(i);
        Object written = item.attributes().get(property.name());
        try {
          if (written == null && fallback == null) {
            fallback = property.read(null, problem.units());
          }
          values[i] = written == null ? fallback : property.read(written, problem.units());
        } catch (BadInputException e) {
          throw e.at("item \"" + item.id() + "\"");
        }
      }
    }

    @Nullable Object written(int itemIndex) {
      return property.write(of(itemIndex)).orElse(null);
    }

    @Override
    @SuppressWarnings("unchecked") // The constructor stores nothing but T.
    public T of(int itemIndex) {
      return (T) values[itemIndex];
    }

    @Override
    public boolean anyOtherThan(T value) {
      for (Object other : values) {
        if (!other.equals(value)) {
          return true;
        }
      }
      return false;
    }
  }
}
