/** How an operator's changes alter an order and its plan. Nothing here keeps state or prints. */
@NullMarked
package ccl.shell.edit;

import org.jspecify.annotations.NullMarked;
