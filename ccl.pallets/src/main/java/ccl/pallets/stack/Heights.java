package ccl.pallets.stack;

import ccl.api.Pallet;

/**
 * How high an order's pallets are built.
 *
 * @param tall the pallet as high and as heavy as it may be
 * @param low the same, as high as lets several stand on each other
 * @param stacked how many low ones stand on each other
 * @param lowShare the share of each article's cartons for low pallets, where those save floor
 * @param mixedLow whether pallets of several articles are low too
 */
public record Heights(Pallet tall, Pallet low, int stacked, double lowShare, boolean mixedLow) {
  /** Returns heights with no low pallets. */
  public static Heights only(Pallet tall) {
    return new Heights(tall, tall, 1, 0, false);
  }

  /** Returns the same with another share on low pallets. */
  public Heights lowShare(double share) {
    return new Heights(tall, low, stacked, share, mixedLow && share == 1);
  }
}
