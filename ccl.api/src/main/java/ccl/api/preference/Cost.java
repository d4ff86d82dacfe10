package ccl.api.preference;

import ccl.api.rule.Box;
import ccl.api.rule.Load;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A preference, bound to one problem and used by one thread at a time. Only {@link #of} must be
 * written.
 *
 * <p>A cost is a finite number of 0 or more. To count about as much as the shipped ones, a box that
 * a crew would have to strap or restack costs 1, and so does a load of nothing but such boxes.
 */
@ConsumerType
@FunctionalInterface
public interface Cost {
  /** Costs nothing. Return it when a problem gives a preference nothing to do. */
  Cost NONE = (load, box) -> 0;

  /**
   * Returns what it costs that a box stands where it does. The search ranks places by it, millions
   * of times, so it should allocate nothing. <b>The load already holds the box</b>, and may lack
   * others that are still to come. Keep neither argument past the call.
   */
  double of(Load load, Box box);

  /**
   * Returns the sum of {@link #of} over the boxes from index {@code first} to the end, which are a
   * block of like boxes. Override it where that, or a close guess at it, is quicker than asking box
   * by box.
   */
  default double ofBlock(Load load, int first) {
    double sum = 0;
    for (int i = first; i < load.size(); i++) {
      sum += of(load, load.box(i));
    }
    return sum;
  }

  /**
   * Returns the cost of a finished load, which has a box at least, in no particular order. This
   * decides between loads. By default it is the mean of {@link #of}; where it is overridden, that
   * is only a guide.
   */
  default double ofLoad(Load load) {
    double sum = 0;
    for (int i = 0; i < load.size(); i++) {
      sum += of(load, load.box(i));
    }
    return sum / load.size();
  }

  /** Returns the cost of how {@code pack} shares the boxes among its vehicles. */
  default double ofFleet(Allocation allocation) {
    return 0;
  }

  /** Tells the crew what a plan could not avoid. The load's boxes are in loading order. */
  default void notices(Load load, Notices notices) {}
}
