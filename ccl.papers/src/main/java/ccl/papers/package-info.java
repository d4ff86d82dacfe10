/** What each paper says. It is for ccl's own bundles, and is no promise to others. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.papers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
