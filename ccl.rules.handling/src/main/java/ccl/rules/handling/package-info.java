/** The rules that order sheets carry about how goods are handled. */
@NullMarked
package ccl.rules.handling;

import org.jspecify.annotations.NullMarked;
