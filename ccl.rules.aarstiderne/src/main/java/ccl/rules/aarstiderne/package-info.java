/** The rules of a home delivery round, in open crates. */
@NullMarked
package ccl.rules.aarstiderne;

import org.jspecify.annotations.NullMarked;
