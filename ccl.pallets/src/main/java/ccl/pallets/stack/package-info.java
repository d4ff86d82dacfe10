/** How one stop's cartons are stacked onto pallets. Lengths are in ticks. */
@NullMarked
package ccl.pallets.stack;

import org.jspecify.annotations.NullMarked;
