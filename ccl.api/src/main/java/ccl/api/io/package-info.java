/** How file formats are added: implement an importer or an exporter. */
@Export
@Version("1.3.0")
@NullMarked
package ccl.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
