/** What the commands print for people. */
@NullMarked
package ccl.shell.text;

import org.jspecify.annotations.NullMarked;
