/** The palletiser: which pallets an order needs, and how they become the cargo of a vehicle. */
@NullMarked
package ccl.pallets;

import org.jspecify.annotations.NullMarked;
