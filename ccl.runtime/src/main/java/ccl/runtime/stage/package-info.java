/**
 * The stages of each command, and the planner that runs them. It is for ccl's own bundles, and is
 * no promise to others.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.runtime.stage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
