/** The patterns in which like boxes fill a layer. Lengths are in ticks. */
@NullMarked
package ccl.pallets.layer;

import org.jspecify.annotations.NullMarked;
