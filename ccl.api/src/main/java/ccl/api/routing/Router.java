package ccl.api.routing;

import ccl.api.Budget;
import ccl.api.Fleet;
import org.osgi.annotation.versioning.ProviderType;

/** Finds short routes whose cargo loads. A thread-safe service. */
@ProviderType
public interface Router {
  /**
   * Returns an audited plan for each route, with its stops in visiting order, and what no route
   * serves.
   */
  Fleet route(RoutingProblem problem, Budget budget);
}
