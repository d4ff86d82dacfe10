/** A load as flat arrays, and the ways to find places in it and to move its boxes. */
@NullMarked
package ccl.core.flat;

import org.jspecify.annotations.NullMarked;
