package ccl.api.search;

import ccl.api.Budget;
import ccl.api.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to search for loads. A stateless service, deployed as a rule is. */
@ConsumerType
public interface Strategy {
  /** Returns the name by which a budget asks for it. */
  String name();

  /** Offers loads until it has no more, or until {@link Search#isOver()}. */
  void run(Search search);

  /**
   * Returns whether a {@code check} under {@code auto} should hand over to it, if its own search
   * finds no answer.
   */
  default boolean takesOver(Problem problem, Budget budget) {
    return false;
  }
}
