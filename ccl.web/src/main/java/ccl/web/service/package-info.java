/** The HTTP service. */
@NullMarked
package ccl.web.service;

import org.jspecify.annotations.NullMarked;
