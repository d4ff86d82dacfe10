package ccl.api.io;

import ccl.api.Container;
import ccl.api.Units;

/**
 * A container with a name, such as {@code 40hc}. Register one as a service to deploy it.
 *
 * @param summary what it is, in a few words
 * @param units the units of the container's numbers
 */
public record Preset(String name, String summary, Container container, Units units) {}
