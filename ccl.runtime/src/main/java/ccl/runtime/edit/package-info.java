/**
 * Every change that a user can make to an order or a load by hand. It is for ccl's own bundles, and
 * is no promise to others.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.runtime.edit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
