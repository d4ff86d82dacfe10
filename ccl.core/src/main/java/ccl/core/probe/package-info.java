/**
 * Questions put to the rules outside a search: why a box was left, and whether a rule agrees with
 * itself.
 */
@NullMarked
package ccl.core.probe;

import org.jspecify.annotations.NullMarked;
