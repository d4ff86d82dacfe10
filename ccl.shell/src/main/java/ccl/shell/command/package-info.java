/** The commands, each written once for the command line and the shell. */
@NullMarked
package ccl.shell.command;

import org.jspecify.annotations.NullMarked;
