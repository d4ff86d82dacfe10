/** The container loading files of Beasley's OR-Library. */
@NullMarked
package ccl.io.orlib;

import org.jspecify.annotations.NullMarked;
