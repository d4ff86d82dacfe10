package ccl.routing.router;

import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves routes by removing strings of stops and inserting them again, under simulated annealing.
 * It checks only the trips of a schedule that it would accept, and of those only the ones that are
 * too full to be trusted.
 */
final class Annealer {
  private static final double BLINK = 0.01;

  /**
   * What a stop that must be served costs while it is not, in mean costs of a route, and what each
   * step without it adds.
   */
  private static final double UNSERVED = 1;

  private static final double ABSENCE = 0.0003;

  /** Its way from the depot is added, up to so many routes. */
  private static final double FARTHEST = 100;

  /**
   * It is multiplied by the stop's stake, up to a factor that keeps the routes' own costs in sight.
   */
  private static final double MOST_STAKE = 1e9;

  /**
   * A step shuns trips with less chance than a random share of this. Higher saves checks, and
   * misses tight routes.
   */
  private static final double CAUTION = 0.9;

  /**
   * A trip that has failed is checked again only for a best schedule, and with this chance times
   * its failures squared.
   */
  private static final double RETRY = 0.1;

  /**
   * How often a step serves stops that cost more than their penalty, as a group of them may be
   * worth the way.
   */
  private static final double GENEROUS = 0.3;

  private final Network network;
  private final RoutePool pool;
  private final Clock clock;
  private final SplittableRandom random;
  private final Routes routes;
  private final Insertion insertion;
  private final StringRemoval removal;

  /** The stops that are this search's to serve. */
  private final int[] stops;

  private final boolean[] isOwn;

  /** The stops with no penalty that no route serves. */
  private StopList missing = new StopList();

  private final StopList out = new StopList();
  private final double[] absences;
  private final double routeCost;

  /** The penalties of the stops that are left out. */
  private double penalties;

  private Schedule best;
  private double bestCost;
  private double bestLost;
  private final boolean hasOptional;

  /** Whether the routes are as good as the best, and are not yet copied to it. */
  private boolean isAtBest;

  long steps;
  long checks;

  /** Whether accepted trips are given to the pool, for the recombining. */
  boolean collects;

  /**
   * Starts from some routes and the stops that they leave out.
   *
   * @param spare how many further vehicles of each kind it may use
   * @param absences how long each stop has been unserved, which makes it dearer than others to
   *     leave out
   */
  Annealer(Shared shared, Schedule start, int[] spare, double[] absences, SplittableRandom random) {
    network = shared.network();
    pool = shared.pool();
    clock = shared.clock();
    this.random = random;
    this.absences = absences;
    routes = new Routes(network, start.tours(), spare);
    insertion = new Insertion(network, pool, routes, random, BLINK);
    removal = new StringRemoval(network, routes, random);
    stops =
        IntStream.concat(
                start.tours().stream().flatMapToInt(tour -> Arrays.stream(tour.stops)),
                start.unserved().stream().mapToInt(stop -> stop))
            .toArray();
    isOwn = new boolean[network.nodes];
    Arrays.stream(stops).forEach(stop -> isOwn[stop] = true);
    start.unserved().forEach(stop -> penalties += leaveOut(stop, missing));
    routeCost =
        routes.all.isEmpty()
            ? Float.MAX_VALUE
            : routes.cost / routes.all.size() + Double.MIN_NORMAL;
    // A part of the stops has only itself to beat.
    best =
        stops.length == shared.stops().size() && shared.best().get().beats(start)
            ? shared.best().get()
            : start;
    hasOptional = Arrays.stream(stops).anyMatch(stop -> Double.isFinite(network.penalties[stop]));
    bestCost = best.cost();
    bestLost = best.lost();
  }

  /** Returns a stop's penalty, or notes that it is missing. */
  private double leaveOut(int stop, StopList list) {
    if (Double.isFinite(network.penalties[stop])) {
      return network.penalties[stop];
    }
    list.add(stop);
    return 0;
  }

  Schedule current() {
    return new Schedule(
        network,
        routes.tours(),
        Arrays.stream(stops).filter(stop -> routes.routeOf[stop] < 0).boxed().toList());
  }

  /**
   * Returns the best schedule that it has passed through. Some of its trips may only be taken to
   * load.
   */
  Schedule best() {
    best = isAtBest ? current() : best;
    isAtBest = false;
    return best;
  }

  /**
   * Takes steps until a share of the budget is used, at a temperature that depends on that share.
   */
  void run(double until, DoubleUnaryOperator heat) {
    double temperature = 0;
    for (double used = clock.used();
        used < until && stops.length > 0 && !clock.isCancelled();
        used = clock.used()) {
      temperature = steps++ % 16 == 0 || temperature == 0 ? heat.applyAsDouble(used) : temperature;
      step(temperature);
      clock.spend(1);
    }
  }

  private double costOf(StopList unserved) {
    double cost = 0;
    for (int i = 0; i < unserved.size; i++) {
      cost += costOfMissing(unserved.get(i));
    }
    return cost;
  }

  private double lost(StopList unserved) {
    double lost = 0;
    for (int i = 0; i < unserved.size; i++) {
      lost += network.stakes[unserved.get(i)];
    }
    return lost;
  }

  private double costOfMissing(int stop) {
    return routeCost * (UNSERVED + absences[stop]) * Math.min(MOST_STAKE, network.stakes[stop])
        + Math.min(
            FARTHEST * routeCost,
            network.kinds.get(0).costPerDistance() * network.distance(0, stop));
  }

  private void step(double heat) {
    StopList nowMissing = new StopList();
    for (int i = 0; i < missing.size; i++) {
      absences[missing.get(i)] += ABSENCE;
      nowMissing.add(missing.get(i));
    }
    double limit =
        routes.cost + penalties + costOf(missing) - heat * StrictMath.log(1 - random.nextDouble());
    double nowPenalties = penalties - takeOut(nowMissing);
    double missed = costOf(nowMissing);
    double caution = CAUTION * random.nextDouble() * random.nextDouble();
    double generosity =
        random.nextDouble() < GENEROUS ? 1 / random.nextDouble() / random.nextDouble() : 1;
    boolean within = true;
    for (int i = 0; i < out.size && within; i++) {
      int stop = out.get(i);
      // A place that would take the step past its limit is not worth the looking.
      double allowed =
          missing.size > 0 ? Double.POSITIVE_INFINITY : limit - routes.cost - nowPenalties;
      if (!insertion.insert(
          stop, Math.min(allowed, generosity * network.penalties[stop]), caution)) {
        nowPenalties += leaveOut(stop, nowMissing);
        missed += Double.isFinite(network.penalties[stop]) ? 0 : costOfMissing(stop);
      }
      within = routes.cost + nowPenalties + missed < limit;
    }
    double cost = routes.cost + nowPenalties;
    double lost = lost(nowMissing);
    boolean gains = lost != bestLost ? lost < bestLost : cost < bestCost * (1 - Network.SLACK);
    if (!within || !load(limit - cost - missed, gains)) {
      routes.takeBack();
      return;
    }
    if (isAtBest && !gains) {
      saveBest();
    }
    routes.keep();
    missing = nowMissing;
    penalties = nowPenalties;
    if (gains) {
      isAtBest = true;
      bestCost = routes.cost + penalties;
      bestLost = lost;
    }
  }

  /** Copies the routes as they were before the change in hand, which is then made again. */
  private void saveBest() {
    List<Routes.Saved> now =
        routes.changed.stream()
            .map(was -> new Routes.Saved(was.index, routes.all.get(was.index)))
            .toList();
    routes.takeBack();
    best = best();
    routes.redo(now);
  }

  /**
   * Fills the list of stops to insert, in some order. Returns the penalties of those among them
   * that were left out.
   */
  private double takeOut(StopList unserved) {
    out.size = 0;
    while (unserved.size > 0 && out.size < StringRemoval.MEAN_REMOVED) {
      out.add(unserved.remove(random.nextInt(unserved.size)));
    }
    int centre =
        out.size == 0 || random.nextBoolean()
            ? stops[random.nextInt(stops.length)]
            : out.get(random.nextInt(out.size));
    double freed = 0;
    int wanted = hasOptional ? random.nextInt(2 * StringRemoval.MEAN_REMOVED) : 0;
    for (int stop : network.neighbours.nearest(centre)) {
      if (wanted == 0) {
        break;
      }
      if (isOwn[stop] && routes.routeOf[stop] < 0 && Double.isFinite(network.penalties[stop])) {
        out.add(stop);
        freed += network.penalties[stop];
        wanted--;
      }
    }
    removal.remove(centre, out);
    out.shuffle(random);
    switch (random.nextInt(network.timed ? 14 : 11)) {
      case 0, 1 -> out.sort(stop -> -network.volumes[stop]);
      case 2, 3, 4 -> out.sort(stop -> -network.weights[stop]);
      case 5, 6 -> out.sort(stop -> -network.distance(0, stop));
      case 7 -> out.sort(stop -> network.distance(0, stop));
      case 11 -> out.sort(stop -> network.closes[stop] - network.opens[stop]);
      case 12 -> out.sort(stop -> network.opens[stop]);
      case 13 -> out.sort(stop -> -network.closes[stop]);
      default -> {}
    }
    if (network.ranked && missing.size > 0 && random.nextBoolean()) {
      out.sort(stop -> -network.stakes[stop]);
    }
    return freed;
  }

  /**
   * Finds a load for each changed trip that needs one, the fullest first. One that fails may be
   * driven the other way round, within a spare cost.
   */
  private boolean load(double spare, boolean gains) {
    double limit = routes.cost + spare;
    List<Tour> doubtful = new ArrayList<>();
    for (Routes.Saved saved : routes.changed) {
      Route route = routes.all.get(saved.index);
      for (int trip = 0; trip < route.trips && !route.isEmpty(); trip++) {
        if (!pool.trusts(route.kind, route.volumes[trip])) {
          doubtful.add(routes.tour(route, trip));
        } else if (collects) {
          pool.assume(routes.tour(route, trip));
        }
      }
    }
    doubtful.sort(Comparator.comparingDouble(tour -> -tour.volume));
    for (Tour tour : doubtful) {
      Tour loaded = loaded(tour, gains);
      if (loaded == null && tour.stops.length > 1) {
        int index = routes.routeOf[tour.stops[0]];
        int trip = routes.all.get(index).tripOf(routes.positionOf[tour.stops[0]]);
        Route route = routes.edit(index);
        route.reverse(trip);
        routes.update(index);
        Tour reversed = routes.tour(route, trip);
        loaded =
            route.possible
                    && routes.cost <= (gains ? limit - spare * (1 - Network.SLACK) : limit)
                    && pool.chance(reversed) > CAUTION * random.nextDouble()
                ? loaded(reversed, gains)
                : null;
      }
      if (loaded == null) {
        return false;
      }
      routes.note(loaded);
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
    if (!gains && pool.mayAssume(pool.chance(tour))) {
      pool.assume(tour);
      return tour;
    }
    checks++;
    return pool.check(tour);
  }
}
