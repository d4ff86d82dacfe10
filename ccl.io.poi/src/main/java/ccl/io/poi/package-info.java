/** Reads old workbooks and calculates formulas, with Apache POI. */
@NullMarked
package ccl.io.poi;

import org.jspecify.annotations.NullMarked;
