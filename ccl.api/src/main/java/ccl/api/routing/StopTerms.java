package ccl.api.routing;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Window;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a stop asks beyond one window and a service time. Immutable: each method that takes a value
 * returns a changed copy.
 */
public final class StopTerms {
  /** Asks nothing. */
  public static final StopTerms NONE =
      new StopTerms(List.of(), 0, OptionalDouble.empty(), Map.of());

  private final List<Window> windows;
  private final double ready;
  private final OptionalDouble penalty;
  private final Map<String, Object> attributes;

  private StopTerms(
      List<Window> windows, double ready, OptionalDouble penalty, Map<String, Object> attributes) {
    this.windows = windows;
    this.ready = ready;
    this.penalty = penalty;
    this.attributes = attributes;
  }

  /** Returns its windows from the earliest, if it has any in place of the one window. */
  public List<Window> windows() {
    return windows;
  }

  /** Sets several windows, in one of which service begins. */
  public StopTerms windows(List<Window> windows) {
    return new StopTerms(
        windows.stream().sorted(Comparator.comparingDouble(Window::from)).toList(),
        ready,
        penalty,
        attributes);
  }

  /** Returns when its goods can leave the depot. */
  public double ready() {
    return ready;
  }

  /** Sets when its goods can leave the depot. */
  public StopTerms ready(double time) {
    return new StopTerms(windows, checked("ready", time), penalty, attributes);
  }

  /** Returns what it costs to leave it out. A stop with no penalty is served if it can be. */
  public OptionalDouble penalty() {
    return penalty;
  }

  /** Sets what it costs to leave it out. */
  public StopTerms penalty(double cost) {
    return new StopTerms(windows, ready, OptionalDouble.of(checked("penalty", cost)), attributes);
  }

  /** Returns what rules about rounds may read, and under {@code data} what the papers show. */
  public Map<String, Object> attributes() {
    return attributes;
  }

  /** Sets an attribute. */
  public StopTerms with(String attribute, Object value) {
    Map<String, Object> all = new LinkedHashMap<>(attributes);
    all.put(attribute, Objects.requireNonNull(value, attribute));
    return new StopTerms(windows, ready, penalty, Collections.unmodifiableMap(all));
  }

  /** Returns its {@code data} as texts. */
  public Map<String, String> data() {
    Map<String, String> data = new LinkedHashMap<>();
    if (attributes.get(Item.DATA) instanceof Map<?, ?> all) {
      all.forEach((name, value) -> data.put(String.valueOf(name), Objects.toString(value, "")));
    }
    return data;
  }

  private static double checked(String key, double value) {
    if (!(value >= 0 && value <= Roads.FARTHEST)) {
      throw new BadInputException(
          key + " is " + Numbers.format(value) + ". Give a number from 0 to 1e12.");
    }
    return value;
  }

  private List<Object> parts() {
    return List.of(windows, ready, penalty, attributes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StopTerms terms && parts().equals(terms.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
