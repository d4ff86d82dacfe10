/**
 * Priorities, as the core and the runtime weigh them. It is for ccl's own bundles, and is no
 * promise to others.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.api.internal.cargo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
