/** The rules and profiles of the realistic model. */
@NullMarked
package ccl.core.rules;

import org.jspecify.annotations.NullMarked;
