/** The rules of a builder's merchant, whose trucks open on three sides. */
@NullMarked
package ccl.rules.fog;

import org.jspecify.annotations.NullMarked;
