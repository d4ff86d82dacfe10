/** How another way of searching is added: implement {@link ccl.api.search.Strategy}. */
@Export
@Version("1.1.0")
@NullMarked
package ccl.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
