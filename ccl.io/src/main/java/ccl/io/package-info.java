/** What the formats share. */
@NullMarked
package ccl.io;

import org.jspecify.annotations.NullMarked;
