/**
 * How a company adds its own loading rules: implement {@link ccl.api.rule.Rule}.
 *
 * <p>All positions and sizes here are whole ticks, thousandths of the problem's length unit; see
 * {@link ccl.api.Numbers}.
 */
@Export
@Version("1.2.0")
@NullMarked
package ccl.api.rule;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
