package ccl.runtime.stage;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;

/** A way to share cargo among vehicles: by packing, or by routing. */
sealed interface Allocation {
  /** Shares out cargo among its kinds of vehicle, with nothing loaded yet. */
  Fleet anew(Problem cargo, Budget budget);

  /** Shares out among vehicles that visit the stops as the order lists them. */
  record Packing(Solver solver) implements Allocation {
    @Override
    public Fleet anew(Problem cargo, Budget budget) {
      return solver.pack(cargo, budget);
    }
  }

  /** Gives each vehicle its own route. */
  record Routing(Router router, RoutingProblem places) implements Allocation {

    @Override
    public Fleet anew(Problem cargo, Budget budget) {
      return router.route(places.forStops(cargo), budget);
    }
  }
}
