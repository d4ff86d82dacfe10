/**
 * What the searches share: the clock and a linear programme. It is for ccl's own bundles, and is no
 * promise to others.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.api.internal.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
