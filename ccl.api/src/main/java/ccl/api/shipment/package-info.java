/** A whole order with its pallets, vehicles and routes, planned and changed in stages. */
@Export
@Version("1.0.0")
@NullMarked
package ccl.api.shipment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
