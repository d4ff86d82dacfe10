/** The strategy exact, on OR-Tools CP-SAT. */
@NullMarked
package ccl.exact.sat;

import org.jspecify.annotations.NullMarked;
