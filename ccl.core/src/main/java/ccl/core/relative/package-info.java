/** Finds room for a box by the boxes' relative order, and works out their positions afterwards. */
@NullMarked
package ccl.core.relative;

import org.jspecify.annotations.NullMarked;
