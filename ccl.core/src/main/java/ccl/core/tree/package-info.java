/** Greedy and tree searches that place blocks in empty spaces. */
@NullMarked
package ccl.core.tree;

import org.jspecify.annotations.NullMarked;
