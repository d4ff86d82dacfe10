package ccl.routing.router;

import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.routing.Round;
import ccl.api.routing.RoundCost;
import ccl.api.routing.Timetable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Drives a day in full, for what a route's own sums cannot judge: breaks, several windows, and the
 * customer's rules. Thread-safe.
 */
final class Rounds {
  private final Network network;
  private final ThreadLocal<List<Map<String, RoundCost>>> rules;
  private final BitSet withSeveralWindows = new BitSet();
  final boolean hasRules;

  Rounds(Network network, Solver solver) {
    this.network = network;
    Problem cargo = network.problem.cargo();
    rules =
        ThreadLocal.withInitial(
            () ->
                network.problem.vehicles().stream()
                    .map(
                        kind ->
                            solver.roundRules(
                                cargo.toBuilder().container(kind.container()).build()))
                    .toList());
    hasRules = rules.get().stream().anyMatch(own -> !own.isEmpty());
    Arrays.stream(network.stops)
        .filter(stop -> network.problem.windows(network.placeOf[stop]).size() > 1)
        .forEach(withSeveralWindows::set);
  }

  /** Returns whether some of a day's nodes, or so much driving, call for {@link #addedCost}. */
  boolean isNeeded(int kind, int[] nodes, int count, double driving) {
    boolean needed = hasRules || driving > network.kinds.get(kind).vehicle().breakAfter();
    for (int i = 0; i < count && !needed && !withSeveralWindows.isEmpty(); i++) {
      needed = withSeveralWindows.get(nodes[i]);
    }
    return needed;
  }

  /** Returns what the rules add to a day, which is infinite if it may not be driven. */
  double addedCost(int kind, List<int[]> trips) {
    Round round = drive(kind, trips, all(kind));
    return round.cost() - round.timetables().stream().mapToDouble(Timetable::cost).sum();
  }

  Round drive(int kind, List<int[]> trips) {
    return drive(kind, trips, all(kind));
  }

  private RoundCost all(int kind) {
    Collection<RoundCost> own = rules.get().get(kind).values();
    return round -> own.stream().mapToDouble(rule -> rule.of(round)).sum();
  }

  private Round drive(int kind, List<int[]> trips, RoundCost cost) {
    return Round.of(
        network.problem,
        network.kinds.get(kind).vehicle(),
        trips.stream()
            .map(
                trip ->
                    Arrays.stream(trip)
                        .mapToObj(stop -> network.problem.name(network.placeOf[stop]))
                        .toList())
            .toList(),
        List.of(),
        cost);
  }

  /** Returns the rules that refuse a day that is in time. */
  List<String> refusing(int kind, List<int[]> trips) {
    Round round = drive(kind, trips);
    return round.isInTime() && Double.isInfinite(round.cost())
        ? rules.get().get(kind).entrySet().stream()
            .filter(rule -> rule.getValue().of(round) == RoundCost.REFUSED)
            .map(Map.Entry::getKey)
            .toList()
        : List.of();
  }

  /** Lets go of the calling thread's rules, whose bundles may be replaced. */
  void release() {
    rules.remove();
  }
}
