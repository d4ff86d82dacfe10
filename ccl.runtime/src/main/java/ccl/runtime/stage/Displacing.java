package ccl.runtime.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Makes room for urgent stops that no vehicle takes, by giving up less urgent ones that are not yet
 * aboard.
 */
record Displacing(Loads loads, Reloading reloading, Insertion insertion) {
  /** Bounds the work where there is no limit on time. */
  private static final int MOST_VEHICLES = 8;

  /** Returns the stops that it has taken out of their vehicles. */
  List<Integer> run() {
    List<Integer> displaced = new ArrayList<>();
    for (int stop :
        loads.openStops().stream().sorted(Comparator.comparingInt(loads::priority)).toList()) {
      List<VehicleLoad> vehicles =
          loads.all().stream()
              .filter(load -> !lessUrgent(load, stop).isEmpty())
              .sorted(
                  Comparator.comparing((VehicleLoad load) -> !load.stops().contains(stop))
                      .thenComparingDouble(load -> -load.freeVolume()))
              .limit(MOST_VEHICLES)
              .toList();
      for (VehicleLoad load : vehicles) {
        if (!loads.open(stop).isEmpty()) {
          displaced.addAll(makeRoom(load, stop));
        }
      }
    }
    return displaced;
  }

  /** Returns them with the least urgent first. */
  private List<Integer> lessUrgent(VehicleLoad load, int stop) {
    return load.stops().stream()
        .filter(
            other ->
                loads.priority(other) > loads.priority(stop)
                    && !loads.isFixed(load, other)
                    && !load.plan().hasDeparted())
        .sorted(Comparator.comparingInt(other -> -loads.priority(other)))
        .toList();
  }

  /**
   * Gives up one stop after another until the urgent one goes in, and returns those. If it never
   * does, all stays as it was.
   */
  private List<Integer> makeRoom(VehicleLoad load, int stop) {
    List<Integer> others = lessUrgent(load, stop);
    for (int count = 1; count <= others.size(); count++) {
      VehicleLoad lighter = loads.without(load, others.subList(0, count));
      loads.put(lighter);
      if (insertion.into(List.of(lighter), stop, Double.POSITIVE_INFINITY, Reloading.TRIED)) {
        return others.subList(0, count);
      }
    }
    loads.put(load);
    return List.of();
  }
}
