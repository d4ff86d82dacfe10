/** The operator's shell. */
@NullMarked
package ccl.shell.gogo;

import org.jspecify.annotations.NullMarked;
