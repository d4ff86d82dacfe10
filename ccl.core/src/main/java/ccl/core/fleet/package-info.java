/** Spreads an order over the fewest or the cheapest vehicles. */
@NullMarked
package ccl.core.fleet;

import org.jspecify.annotations.NullMarked;
