package ccl.api.routing;

import org.osgi.annotation.versioning.ConsumerType;

/** A rule about rounds, bound to one problem and used by one thread at a time. */
@ConsumerType
@FunctionalInterface
public interface RoundCost {
  /** What a round costs that may not be driven. */
  double REFUSED = Double.POSITIVE_INFINITY;

  /** Allows every round at no cost. */
  RoundCost NONE = round -> 0;

  /**
   * Returns {@link #REFUSED}, or what to add to the round's cost while routes are chosen: 0 or
   * more, in the unit of the vehicles' costs. The search asks about many rounds, also about those
   * that it has not finished.
   */
  double of(Round round);
}
