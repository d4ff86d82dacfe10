package ccl.runtime.stage;

import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Vehicle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One vehicle of a fleet that is being changed.
 *
 * @param stops their numbers in the cargo, in visiting order
 * @param plan for a problem of just this vehicle's boxes
 */
record VehicleLoad(int number, String vehicle, Vehicle kind, List<Integer> stops, Plan plan) {
  /** Returns how many boxes of each item it has. */
  Map<String, Integer> counts() {
    return count(plan.placements());
  }

  static Map<String, Integer> count(List<Placement> boxes) {
    Map<String, Integer> counts = new HashMap<>();
    boxes.forEach(box -> counts.merge(box.item(), 1, Integer::sum));
    return counts;
  }

  List<Placement> fixed() {
    return Stream.concat(plan.problem().aboard().stream(), plan.problem().pinned().stream())
        .toList();
  }

  double freeVolume() {
    return kind.container().volume() * (1 - plan.fill());
  }

  VehicleLoad with(List<Integer> visited, Plan loaded) {
    return new VehicleLoad(number, vehicle, kind, visited, loaded);
  }
}
