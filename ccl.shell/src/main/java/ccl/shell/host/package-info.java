/** What the commands work with: services, files and the terminal. */
@NullMarked
package ccl.shell.host;

import org.jspecify.annotations.NullMarked;
