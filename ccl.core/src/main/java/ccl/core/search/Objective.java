package ccl.core.search;

import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;

/**
 * What a load is worth to every search: its boxes, less what it loses to rules about the whole. Of
 * two that are worth the same, the one that costs less by the preferences is the better.
 */
public final class Objective {
  /** A load that misses by a share counts as if it left out this many times that share. */
  private static final double STERNNESS = 0.6;

  /** Even the least miss costs this share, so that the search does not settle just outside. */
  private static final double LEAST_LOSS = 0.003;

  /** Even the worst miss leaves a little, so that such loads can still be ranked. */
  private static final double MOST_LOSS = 0.999;

  /** Sums of the same worths may differ by this share. */
  public static final double SAME = 1e-12;

  private final Cargo cargo;
  private final BoundRules rules;

  Objective(Cargo cargo, BoundRules rules) {
    this.cargo = cargo;
    this.rules = rules;
  }

  /** Returns the share of its worth that a load with this excess is taken to lose. */
  public static double loss(double excess) {
    return excess > 0 ? Math.min(MOST_LOSS, LEAST_LOSS + STERNNESS * excess) : 0;
  }

  /** Returns what a load of this worth counts for, with this excess. */
  public static double score(double worth, double excess) {
    return worth * (1 - loss(excess));
  }

  /** Returns whether no load has more worth than one of this many boxes and this worth. */
  public boolean isPerfect(int boxes, double worth) {
    return boxes == cargo.boxes
        || worth >= cargo.hold.volume() * (cargo.worth == cargo.volume ? 1 : 1 + 1e-9);
  }

  /** Returns whether a valid load is better than another. */
  boolean isBetter(Packing packing, Packing other) {
    return other.boxes().size() < cargo.boxes
        && (packing.worth() > other.worth() || packing.boxes().size() == cargo.boxes);
  }

  /** Returns what a load costs by the preferences. */
  public double cost(Packing packing) {
    return rules.costs().ofLoad(LiveLoad.of(cargo, packing.boxes()));
  }

  /** Returns whether a load is worth as much as another, and costs less. */
  boolean isCheaper(Packing packing, Packing other) {
    return Math.abs(packing.worth() - other.worth()) <= SAME * other.worth()
        && (other.boxes().size() < cargo.boxes || packing.boxes().size() == cargo.boxes)
        && cost(packing) < cost(other);
  }
}
