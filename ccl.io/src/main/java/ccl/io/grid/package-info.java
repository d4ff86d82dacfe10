/** The cells of a sheet as its reader sees them, whatever the kind of file. */
@NullMarked
package ccl.io.grid;

import org.jspecify.annotations.NullMarked;
