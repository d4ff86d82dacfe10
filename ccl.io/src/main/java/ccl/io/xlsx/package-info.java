/** Reads XLSX workbooks as a stream, in their transitional and their strict form. */
@NullMarked
package ccl.io.xlsx;

import org.jspecify.annotations.NullMarked;
