package ccl.runtime.stage;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.util.List;

/** A way to share cargo among vehicles: by packing, or by routing. */
sealed interface Allocation {
  /** Shares out cargo among its kinds of vehicle, with nothing loaded yet. */
  Fleet anew(Problem cargo, Budget budget);

  /**
   * Returns what it costs that a vehicle visits some stops in this order; infinite if it cannot
   * keep its times.
   */
  double cost(Vehicle kind, List<String> stops);

  /** Shares out among vehicles that visit the stops as the order lists them. */
  record Packing(Solver solver) implements Allocation {
    @Override
    public Fleet anew(Problem cargo, Budget budget) {
      return solver.pack(cargo, budget);
    }

    @Override
    public double cost(Vehicle kind, List<String> stops) {
      return kind.cost();
    }
  }

  /** Gives each vehicle its own route. */
  record Routing(Router router, RoutingProblem places) implements Allocation {
    /** What a sum of travel times may be off by. */
    private static final double NOISE = 1e-7;

    @Override
    public Fleet anew(Problem cargo, Budget budget) {
      return router.route(places.forStops(cargo), budget);
    }

    @Override
    public double cost(Vehicle kind, List<String> stops) {
      Timetable round = Timetable.of(places, kind, stops);
      boolean inTime =
          round.back() <= Math.min(places.window(0).until(), kind.hours().until()) + NOISE
              && round.back() - round.departure() <= kind.longestRound() + NOISE
              && round.visits().stream()
                  .allMatch(
                      visit ->
                          visit.begin()
                              <= places.window(places.place(visit.stop()).orElseThrow()).until()
                                  + NOISE);
      return inTime ? round.cost() : Double.POSITIVE_INFINITY;
    }
  }
}
