/** Loads around boxes that are aboard or pinned, and keeps what it can of an earlier plan. */
@NullMarked
package ccl.core.change;

import org.jspecify.annotations.NullMarked;
