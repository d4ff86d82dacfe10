/** Problems, plans and containers in JSON. */
@NullMarked
package ccl.io.json;

import org.jspecify.annotations.NullMarked;
