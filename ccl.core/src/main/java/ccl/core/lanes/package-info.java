/** The search for pallets that stand two abreast and nearly cover the floor. */
@NullMarked
package ccl.core.lanes;

import org.jspecify.annotations.NullMarked;
