/**
 * A workbook's cells as they are stored. It is exported for {@code ccl.io.poi} alone, and is no
 * promise to other bundles.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package ccl.io.workbook;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
