package ccl.api.io;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads stored plans in one format, without judging them. A stateless service. It throws {@link
 * ccl.api.BadInputException} with a message that begins with the source's name.
 */
@ConsumerType
public interface PlanImporter {
  /** Says whether a source holds a plan in this format. */
  boolean holdsPlan(Source source);

  /** Reads a plan that holds its own problem. */
  Plan readPlan(Source source);

  /** Reads a plan for the given problem, in place of any that it holds. */
  Plan readPlan(Source source, Problem problem);

  /** Reads the fleet in a source, if it holds one in this format. */
  default Optional<Fleet> readFleet(Source source) {
    return Optional.empty();
  }
}
