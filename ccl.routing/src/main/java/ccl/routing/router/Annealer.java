package ccl.routing.router;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves routes by removing strings of neighbouring stops and inserting them again (Christiaens
 * and Vanden Berghe 2020). It checks only the routes of a schedule that it would accept.
 */
final class Annealer {
  /** About this many stops are taken out in a step. */
  private static final int MEAN_REMOVED = 8;

  private static final double BLINK = 0.02;

  /** The temperature at the end, in mean costs of a leg. */
  private static final double COLD = 0.02;

  /**
   * What a stop that is not served costs, in mean costs of a route, and what each step without it
   * adds.
   */
  private static final double UNSERVED = 1;

  private static final double ABSENCE = 0.0003;

  /** Its way from the depot is added, up to so many routes. */
  private static final double FARTHEST = 100;

  /** How often a route that is cut short changes its kind of vehicle. */
  private static final double OTHER_KIND = 0.2;

  /**
   * A step shuns routes with less chance than a random share of this. Higher saves checks, and
   * misses tight routes.
   */
  private static final double CAUTION = 0.9;

  /**
   * A route that has failed is checked again only for a best schedule, and with this chance times
   * its failures squared.
   */
  private static final double RETRY = 0.1;

  private final Depot depot;
  private final RoutePool pool;
  private final Best best;
  private final Pace pace;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final List<Integer> stops;

  /** How long each stop has been unserved, which makes it dearer than others to leave out. */
  private final double[] absences;

  private final int[] tourOf;

  private Schedule current;
  private double routeCost;
  private long steps;
  private long checks;

  Annealer(Shared shared, SplittableRandom random) {
    depot = shared.depot();
    pool = shared.pool();
    best = shared.best();
    pace = shared.pace();
    stops = shared.stops();
    this.random = random;
    insertion = new Insertion(depot, pool, random, BLINK);
    absences = new double[depot.places];
    tourOf = new int[depot.places];
    current = best.get();
  }

  /** Returns how many checks a step has needed of late. */
  double checksPerStep() {
    return checks / (steps + 1.0);
  }

  /**
   * Cools the best schedule, until a share of the budget is used.
   *
   * @param hot the temperature at the start, in mean costs of a leg
   */
  void run(double hot, double until) {
    current = best.get();
    steps = 0;
    checks = 0;
    routeCost =
        current.tours().isEmpty()
            ? Float.MAX_VALUE
            : current.cost() / current.tours().size() + Double.MIN_NORMAL;
    double fixed =
        current.tours().stream().mapToDouble(tour -> depot.kinds.get(tour.kind).fixedCost()).sum();
    double leg = (current.cost() - fixed) / (stops.size() + current.tours().size());
    double from = pace.used();
    for (double used = from; used < until && !pace.isCancelled(); used = pace.used()) {
      step(leg * hot * StrictMath.pow(COLD / hot, (used - from) / (until - from)));
      steps++;
      pace.spend(1);
    }
  }

  private double cost(List<Tour> tours, List<Integer> unserved) {
    double cost = 0;
    for (Tour tour : tours) {
      cost += tour.cost;
    }
    for (int stop : unserved) {
      cost +=
          routeCost * (UNSERVED + absences[stop])
              + Math.min(
                  FARTHEST * routeCost,
                  depot.kinds.get(0).costPerDistance() * depot.distance(0, stop));
    }
    return cost;
  }

  private void step(double heat) {
    current.unserved().forEach(stop -> absences[stop] += ABSENCE);
    double limit =
        cost(current.tours(), current.unserved()) - heat * StrictMath.log(1 - random.nextDouble());
    List<Tour> tours = new ArrayList<>(current.tours());
    List<Integer> unserved = new ArrayList<>(current.unserved());
    List<Integer> out = new ArrayList<>();
    while (!unserved.isEmpty() && out.size() < MEAN_REMOVED) {
      out.add(unserved.remove(random.nextInt(unserved.size())));
    }
    ruin(tours, out);
    sort(out);
    double caution = CAUTION * random.nextDouble() * random.nextDouble();
    for (int stop : out) {
      if (insertion.insert(tours, stop, caution) < 0) {
        unserved.add(stop);
      }
      if (cost(tours, unserved) >= limit) {
        return;
      }
    }
    if (load(tours, limit - cost(tours, unserved))) {
      current = new Schedule(tours, unserved);
      current = best.offer(current) ? current : best.get();
    }
  }

  private void ruin(List<Tour> tours, List<Integer> out) {
    Arrays.fill(tourOf, -1);
    for (int t = 0; t < tours.size(); t++) {
      for (int stop : tours.get(t).stops) {
        tourOf[stop] = t;
      }
    }
    int wanted =
        out.size()
            + 2
            + random.nextInt(2 * MEAN_REMOVED) * random.nextInt(2 * MEAN_REMOVED) / MEAN_REMOVED;
    int centre =
        out.isEmpty() || random.nextBoolean()
            ? stops.get(random.nextInt(stops.size()))
            : out.get(random.nextInt(out.size()));
    BitSet ruined = new BitSet();
    for (int stop : depot.near(centre)) {
      int t = tourOf[stop];
      if (out.size() < wanted && t >= 0 && !ruined.get(t)) {
        ruined.set(t);
        tours.set(t, cut(tours, tours.get(t), stop, out));
      }
    }
    tours.removeIf(tour -> tour.stops.length == 0);
  }

  /**
   * Takes a string around a stop out of a route, and all its stops if what remains misses its
   * times.
   */
  private Tour cut(List<Tour> tours, Tour tour, int stop, List<Integer> out) {
    int[] visited = tour.stops;
    int position = 0;
    while (visited[position] != stop) {
      position++;
    }
    int length = 1 + random.nextInt(Math.min(visited.length, MEAN_REMOVED + 2));
    int from = Math.max(0, Math.min(visited.length - length, position - random.nextInt(length)));
    Tour rest = tour.without(depot, from, from + length);
    if (depot.kinds.size() > 1 && random.nextDouble() < OTHER_KIND) {
      int kind = random.nextInt(depot.kinds.size());
      rest = Schedule.spare(depot, tours, kind) > 0 ? rest.onKind(depot, kind) : rest;
    }
    Arrays.stream(visited, rest.possible ? from : 0, rest.possible ? from + length : visited.length)
        .forEach(out::add);
    return rest.possible ? rest : tour.without(depot, 0, visited.length);
  }

  private void sort(List<Integer> out) {
    for (int i = out.size() - 1; i > 0; i--) {
      Collections.swap(out, i, random.nextInt(i + 1));
    }
    switch (random.nextInt(depot.timed ? 8 : 7)) {
      case 0, 1 -> out.sort(Comparator.comparingDouble(stop -> -depot.volumes[stop]));
      case 2 -> out.sort(Comparator.comparingDouble(stop -> -depot.weights[stop]));
      case 3 -> out.sort(Comparator.comparingDouble(stop -> -depot.distance(0, stop)));
      case 7 ->
          out.sort(Comparator.comparingDouble(stop -> depot.closes[stop] - depot.opens[stop]));
      default -> {}
    }
  }

  /**
   * Finds a load for each changed route, the fullest first. One that fails may be driven the other
   * way round, within a spare cost.
   */
  private boolean load(List<Tour> tours, double spare) {
    Set<Tour> before = Collections.newSetFromMap(new IdentityHashMap<>());
    before.addAll(current.tours());
    boolean gains = new Schedule(tours, List.of()).cost() < best.get().cost() * (1 - Depot.SLACK);
    tours.sort(Comparator.comparingDouble(tour -> -tour.volume));
    for (int t = 0; t < tours.size(); t++) {
      Tour tour = tours.get(t);
      Tour loaded = before.contains(tour) ? tour : loaded(tour, gains);
      if (loaded == null && tour.stops.length > 1) {
        Tour reversed = tour.reversed(depot);
        loaded =
            reversed.possible
                    && reversed.cost - tour.cost <= spare
                    && pool.chance(reversed) > CAUTION * random.nextDouble()
                ? loaded(reversed, gains)
                : null;
      }
      if (loaded == null) {
        return false;
      }
      tours.set(t, loaded);
    }
    return true;
  }

  private @Nullable Tour loaded(Tour tour, boolean gains) {
    Tour known = pool.withLoad(tour);
    if (known != null
        || (pool.failures(tour) > 0
            && (!gains || pool.chance(tour) < RETRY * pool.failures(tour) * pool.failures(tour)))) {
      return known;
    }
    if (pool.mayAssume(pool.chance(tour))) {
      pool.assume(tour);
      return tour;
    }
    checks++;
    return pool.check(tour);
  }
}
