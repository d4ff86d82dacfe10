/**
 * Text, tables and drawings, and how they fall onto pages. It knows nothing of cargo, and is no
 * promise to others.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.papers.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
