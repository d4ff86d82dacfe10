/** The shipped preferences. They use the public API alone, as a customer's would. */
@NullMarked
package ccl.core.preferences;

import org.jspecify.annotations.NullMarked;
