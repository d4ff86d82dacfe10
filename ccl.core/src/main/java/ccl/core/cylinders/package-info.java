/** Nests cylinders in staggered rows, around a search that knows only boxes. */
@NullMarked
package ccl.core.cylinders;

import org.jspecify.annotations.NullMarked;
