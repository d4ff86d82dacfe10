/** Which rules a problem has, and safe calls into them. */
@NullMarked
package ccl.core.bind;

import org.jspecify.annotations.NullMarked;
