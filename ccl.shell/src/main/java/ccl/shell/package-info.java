/** The two ways in to the commands: the command line and Gogo. */
@NullMarked
package ccl.shell;

import org.jspecify.annotations.NullMarked;
