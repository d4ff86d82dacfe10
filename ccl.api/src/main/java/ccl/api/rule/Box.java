package ccl.api.rule;

import ccl.api.Item;
import org.osgi.annotation.versioning.ProviderType;

/** One box in a load. In an audit, its {@code toString()} names it for a user. */
@ProviderType
public interface Box extends Cuboid {
  /** Returns its position in the load, from 0. */
  int index();

  /** Returns the item that it is one of. */
  Item item();

  /** Returns the position of its item in the problem's items. */
  int itemIndex();

  /**
   * Returns its stop; a larger number is later. Use this and not the item's, because a router tries
   * the same items in many orders.
   */
  int stop();

  /** Returns its weight, in the problem's unit. */
  double weight();
}
