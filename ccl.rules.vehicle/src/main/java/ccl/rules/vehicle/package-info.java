/** The rules that keep a vehicle legal and steady. */
@NullMarked
package ccl.rules.vehicle;

import org.jspecify.annotations.NullMarked;
