/** What every search shares: the clock, the threads, the best load, the view for rules. */
@NullMarked
package ccl.core.search;

import org.jspecify.annotations.NullMarked;
