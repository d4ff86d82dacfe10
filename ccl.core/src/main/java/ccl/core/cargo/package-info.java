/** A problem in the engine's terms: ticks, kinds of box and packings. */
@NullMarked
package ccl.core.cargo;

import org.jspecify.annotations.NullMarked;
