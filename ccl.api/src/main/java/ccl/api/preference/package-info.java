/**
 * How a company says which of the valid loads it likes best: implement {@link
 * ccl.api.preference.Preference}. Loads, boxes, settings and attributes are those of {@link
 * ccl.api.rule}.
 */
@Export
@Version("1.2.0")
@NullMarked
package ccl.api.preference;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
