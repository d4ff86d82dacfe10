/** Gives a jsprit search a loading constraint. */
@NullMarked
package ccl.routing.jsprit;

import org.jspecify.annotations.NullMarked;
