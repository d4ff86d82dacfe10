package ccl.runtime.edit;

import ccl.api.Placement;
import ccl.api.shipment.Shipment;
import java.util.List;

/**
 * What an edit gives.
 *
 * @param notes what the user should know of it
 * @param moved where the boxes stand that were moved by hand, the lowest first
 */
public record Edited(Shipment shipment, List<String> notes, List<Placement> moved) {}
