/** Where and when stops are served, as files write it. */
@NullMarked
package ccl.io.places;

import org.jspecify.annotations.NullMarked;
