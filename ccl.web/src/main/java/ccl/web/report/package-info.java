/** The loading report: one HTML file that works offline. */
@NullMarked
package ccl.web.report;

import org.jspecify.annotations.NullMarked;
