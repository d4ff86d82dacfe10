/** The router behind the route command. */
@NullMarked
package ccl.routing.router;

import org.jspecify.annotations.NullMarked;
