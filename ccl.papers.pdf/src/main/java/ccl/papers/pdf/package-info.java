/** Writes the pages of the papers with Apache PDFBox. */
@NullMarked
package ccl.papers.pdf;

import org.jspecify.annotations.NullMarked;
