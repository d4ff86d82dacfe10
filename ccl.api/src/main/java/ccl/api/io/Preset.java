package ccl.api.io;

import ccl.api.Container;
import ccl.api.Units;
import java.util.Optional;

/**
 * A container with a name, such as {@code 40hc}. Register one as a service to deploy it.
 *
 * @param summary what it is, in a few words
 * @param units the units of the container's numbers; empty for a bare size, which takes those of
 *     its order
 */
public record Preset(String name, String summary, Container container, Optional<Units> units) {
  /** Returns the container in an order's units. */
  public Container in(Units wanted) {
    return units
        .filter(own -> !own.equals(wanted))
        .map(own -> container.convert(own, wanted))
        .orElse(container);
  }
}
