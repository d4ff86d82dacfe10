package ccl.api.io;

import ccl.api.Pallet;
import ccl.api.Units;
import java.util.Optional;

/**
 * A pallet with a name, such as {@code euro}. Register one as a service to deploy it.
 *
 * @param summary what it is, in a few words
 * @param units the units of the pallet's numbers; empty for a bare size, which takes those of its
 *     order
 */
public record PalletPreset(String name, String summary, Pallet pallet, Optional<Units> units) {
  /** Returns the pallet in an order's units. */
  public Pallet in(Units wanted) {
    return units
        .filter(own -> !own.equals(wanted))
        .map(own -> pallet.convert(own, wanted))
        .orElse(pallet);
  }
}
