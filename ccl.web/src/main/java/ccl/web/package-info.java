/** What the report and the service share. */
@NullMarked
package ccl.web;

import org.jspecify.annotations.NullMarked;
