package ccl.api.preference;

import ccl.api.Container;
import org.osgi.annotation.versioning.ProviderType;

/** Which boxes each vehicle of a fleet has. It holds only during the call that it was given to. */
@ProviderType
public interface Allocation {
  /** Returns the number of vehicles. */
  int vehicles();

  /** Returns the load space of a vehicle, counted from 0. */
  Container container(int vehicle);

  /** Returns how many boxes a vehicle has of the item at this position in the problem's items. */
  int boxes(int vehicle, int itemIndex);
}
