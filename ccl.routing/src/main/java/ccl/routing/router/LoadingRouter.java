package ccl.routing.router;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Solver;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The router as a service. */
@Component
public final class LoadingRouter implements Router {
  private final Solver solver;

  /** Creates one with the rules on the class path. */
  public LoadingRouter() {
    this(Solver.create());
  }

  /** Creates one that loads with the given solver. */
  @Activate
  public LoadingRouter(@Reference Solver solver) {
    this.solver = solver;
  }

  @Override
  public Fleet route(RoutingProblem problem, Budget budget) {
    return new Routing(problem, budget).run(solver);
  }
}
