/** Chooses what goes where not everything can: urgent boxes first, in whole sets or whole stops. */
@NullMarked
package ccl.core.choice;

import org.jspecify.annotations.NullMarked;
