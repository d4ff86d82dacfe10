/** Rearranges a load that has all its boxes, so that it costs less by the preferences. */
@NullMarked
package ccl.core.arrange;

import org.jspecify.annotations.NullMarked;
