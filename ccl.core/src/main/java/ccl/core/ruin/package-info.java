/** Ruin and recreate: a search that moves single boxes, for loads too tight for blocks. */
@NullMarked
package ccl.core.ruin;

import org.jspecify.annotations.NullMarked;
