/** Routing problems in the text format of published instances. */
@NullMarked
package ccl.io.routing;

import org.jspecify.annotations.NullMarked;
