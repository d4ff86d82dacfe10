/** Boxes onto pallets, and pallets onto vehicles. */
@Export
@Version("1.1.0")
@NullMarked
package ccl.api.pallets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
