/** Problems, plans and the {@link ccl.api.Solver} that turns one into the other. */
@Export
@Version("1.2.0")
@NullMarked
package ccl.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
