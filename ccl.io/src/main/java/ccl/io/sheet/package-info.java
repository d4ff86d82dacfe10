/** Orders in spreadsheets, as people really save them. */
@NullMarked
package ccl.io.sheet;

import org.jspecify.annotations.NullMarked;
