/** Routing and loading together. */
@Export
@Version("1.2.0")
@NullMarked
package ccl.api.routing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
