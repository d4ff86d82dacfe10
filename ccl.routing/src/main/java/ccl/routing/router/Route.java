package ccl.routing.router;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One vehicle's day while it is being changed. Its nodes run from its depot to its end, with the
 * depot again between two trips. For each leg it keeps what lies before and after, so that a
 * further stop is judged in constant time (Vidal et al. 2014).
 */
final class Route {
  // What is kept for each leg: its length; the earliest that it can begin, and the latest that it
  // may end; the time spent driving and serving before it, and after it; the latest departure that
  // the nodes before it allow, and the earliest end that those after it allow.
  private static final int LENGTH = 0;
  private static final int EARLIEST = 1;
  private static final int LATEST = 2;
  private static final int BEFORE = 3;
  private static final int AFTER = 4;
  private static final int DEPARTURE = 5;
  private static final int END = 6;
  private static final int STRIDE = 7;

  private final Network network;
  int kind;
  Network.Kind vehicle;

  /** Leg i runs from node i to node i + 1, and the last node is at {@code legs}. */
  int[] nodes = new int[2];

  int legs = 1;
  double cost;
  double length;

  /**
   * Whether it keeps the payload, the volume, all times and the rules about rounds. Its boxes may
   * still not load.
   */
  boolean possible = true;

  int trips;

  // By trip: its first leg, its totals, and when its goods are ready.
  int[] firstLeg = new int[2];
  double[] weights = new double[2];
  double[] volumes = new double[2];
  private double[] released = new double[2];

  private int[] tripOf = new int[0];
  private double[] sums = new double[0];

  Route(Network network, int kind) {
    this.network = network;
    this.kind = kind;
    vehicle = network.kinds.get(kind);
  }

  boolean isEmpty() {
    return legs == 1;
  }

  int tripOf(int leg) {
    return tripOf[leg];
  }

  /** Puts a node into a leg. Call {@link #update} afterwards. */
  void add(int leg, int node) {
    nodes = legs + 2 > nodes.length ? Arrays.copyOf(nodes, 2 * nodes.length) : nodes;
    System.arraycopy(nodes, leg + 1, nodes, leg + 2, legs - leg);
    nodes[leg + 1] = node;
    legs++;
  }

  /** Takes a node out. Call {@link #update} afterwards. */
  void blank(int position) {
    nodes[position] = -1;
  }

  /** Drops blank nodes and empty trips, and works out all its sums. */
  void update() {
    vehicle = network.kinds.get(kind);
    int count = 1;
    for (int i = 1; i < legs; i++) {
      int node = nodes[i];
      if (node >= 0 && (network.isStop[node] || (count > 1 && network.isStop[nodes[count - 1]]))) {
        nodes[count++] = network.isStop[node] ? node : vehicle.home();
      }
    }
    legs = count > 1 && !network.isStop[nodes[count - 1]] ? count - 1 : count;
    nodes[0] = vehicle.home();
    nodes[legs] = vehicle.end();
    if (tripOf.length < legs + 1) {
      tripOf = new int[nodes.length];
      sums = new double[STRIDE * nodes.length];
    }
    possible = addUpLoads();
    possible &= !network.timed || addUpTimes();
    cost = isEmpty() ? 0 : vehicle.fixedCost() + vehicle.costPerDistance() * length;
    possible |= isEmpty();
    if (possible
        && !isEmpty()
        && network.rounds.isNeeded(
            kind, nodes, legs, network.timed ? sums[STRIDE * legs + BEFORE] : 0)) {
      double added =
          network.rounds.addedCost(kind, IntStream.range(0, trips).mapToObj(this::stops).toList());
      possible = added < Double.POSITIVE_INFINITY;
      cost += possible ? added : 0;
    }
  }

  private boolean addUpLoads() {
    boolean keeps = true;
    length = 0;
    trips = 0;
    for (int leg = 0; leg < legs; leg++) {
      int node = nodes[leg];
      if (network.isStop[node]) {
        weights[trips - 1] += network.weights[node];
        volumes[trips - 1] += network.volumes[node];
        released[trips - 1] = Math.max(released[trips - 1], network.ready[node]);
        keeps &= !vehicle.barred().get(node);
      } else {
        beginTrip(leg);
      }
      tripOf[leg] = trips - 1;
      sums[STRIDE * leg + LENGTH] = network.distance(node, nodes[leg + 1]);
      length += sums[STRIDE * leg + LENGTH];
    }
    firstLeg[trips] = legs;
    for (int trip = 0; trip < trips; trip++) {
      keeps &= weights[trip] <= vehicle.payload() && volumes[trip] <= vehicle.room();
    }
    return keeps && trips <= vehicle.vehicle().trips();
  }

  private void beginTrip(int leg) {
    if (trips + 2 > firstLeg.length) {
      firstLeg = Arrays.copyOf(firstLeg, 2 * firstLeg.length);
      weights = Arrays.copyOf(weights, firstLeg.length);
      volumes = Arrays.copyOf(volumes, firstLeg.length);
      released = Arrays.copyOf(released, firstLeg.length);
    }
    firstLeg[trips] = leg;
    weights[trips] = 0;
    volumes[trips] = 0;
    released[trips++] = 0;
  }

  /** Returns whether the times are kept. A day is shortest if it begins as late as it may. */
  private boolean addUpTimes() {
    double[] s = sums;
    double now = Math.max(vehicle.from(), released[0]);
    double busy = 0;
    double departure = vehicle.lastAtHome();
    boolean inTime = now <= departure;
    for (int leg = 0; leg < legs; leg++) {
      int at = STRIDE * leg;
      s[at + EARLIEST] = now;
      s[at + BEFORE] = busy;
      s[at + DEPARTURE] = departure;
      double travel = network.time(nodes[leg], nodes[leg + 1], s[at + LENGTH]);
      double closes = closes(leg + 1);
      now = max(now + travel, opens(leg + 1));
      inTime &= now <= closes;
      busy += travel;
      departure = min(departure, closes - busy);
      now += service(leg + 1);
      busy += service(leg + 1);
    }
    s[STRIDE * legs + BEFORE] = busy;
    double latest = vehicle.until();
    double after = 0;
    double end = 0;
    for (int leg = legs - 1; leg >= 0; leg--) {
      int at = STRIDE * leg;
      s[at + LATEST] = latest;
      s[at + AFTER] = after;
      s[at + END] = end;
      double step = busy - s[at + BEFORE] - after + (leg > 0 ? service(leg) : 0);
      after += step;
      latest = min(closes(leg), latest - step);
      end = max(end, opens(leg) + after);
    }
    return inTime && max(busy, now - departure) <= vehicle.longest();
  }

  // Math.max and Math.min are slow, as they must order the two zeros.
  private static double max(double a, double b) {
    return a > b ? a : b;
  }

  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  /**
   * Between trips, reloading is the depot's service, and may end no sooner than the goods are
   * ready.
   */
  private double opens(int position) {
    return network.isStop[nodes[position]]
        ? network.opens[nodes[position]]
        : position == legs ? 0 : released[tripOf[position]] - service(position);
  }

  private double closes(int position) {
    return network.isStop[nodes[position]]
        ? network.closes[nodes[position]]
        : position == legs ? vehicle.until() : vehicle.lastAtHome() - service(position);
  }

  private double service(int position) {
    return network.isStop[nodes[position]]
        ? network.services[nodes[position]]
        : position == legs ? 0 : vehicle.vehicle().reload();
  }

  boolean hasRoom(int trip, int stop) {
    return weights[trip] + network.weights[stop] <= vehicle.payload()
        && volumes[trip] + network.volumes[stop] <= vehicle.room()
        && !vehicle.barred().get(stop);
  }

  /**
   * Returns what a stop costs in a leg, or infinity if that is not below a bar or misses a time.
   */
  double costOf(int stop, int leg, double bar) {
    int at = STRIDE * leg;
    if (network.timed
        && (sums[at + EARLIEST] > network.closes[stop]
            || network.opens[stop] + network.services[stop] > sums[at + LATEST])) {
      return Double.POSITIVE_INFINITY;
    }
    double in = network.distance(nodes[leg], stop);
    double out = network.distance(stop, nodes[leg + 1]);
    double added = vehicle.costPerDistance() * (in + out - sums[at + LENGTH]);
    if (added >= bar || !network.timed) {
      return added < bar ? added : Double.POSITIVE_INFINITY;
    }
    double start = sums[at + EARLIEST];
    if (network.ready[stop] > 0) {
      start =
          max(
              start,
              network.ready[stop]
                  + sums[at + BEFORE]
                  - sums[STRIDE * firstLeg[tripOf[leg]] + BEFORE]);
    }
    double there = network.time(nodes[leg], stop, in);
    double onward = network.services[stop] + network.time(stop, nodes[leg + 1], out);
    double begin = max(start + there, network.opens[stop]);
    if (begin > network.closes[stop] || begin + onward > sums[at + LATEST]) {
      return Double.POSITIVE_INFINITY;
    }
    double departure =
        min(
            sums[at + DEPARTURE],
            min(network.closes[stop], sums[at + LATEST] - onward) - there - sums[at + BEFORE]);
    double end = max(sums[at + END], begin + onward + sums[at + AFTER]);
    return max(end - departure, sums[at + BEFORE] + there + onward + sums[at + AFTER])
            <= vehicle.longest()
        ? added
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns what a trip to one stop costs before a trip or after the last, or infinity if it surely
   * misses a time.
   */
  double costOfOwnTrip(int stop, int before) {
    int home = vehicle.home();
    boolean isLast = before == trips;
    int next = isLast ? vehicle.end() : home;
    int last = STRIDE * (isLast ? legs - 1 : firstLeg[before] - 1);
    int lastNode = before == 0 ? home : nodes[last / STRIDE];
    if (network.timed) {
      double reload = vehicle.vehicle().reload();
      double free =
          before == 0
              ? vehicle.from()
              : sums[last + EARLIEST] + network.time(lastNode, home) + reload;
      double begin =
          max(max(free, network.ready[stop]) + network.time(home, stop), network.opens[stop]);
      double latest =
          isLast
              ? vehicle.until()
              : sums[STRIDE * firstLeg[before] + LATEST]
                  - network.time(home, nodes[firstLeg[before] + 1])
                  - reload;
      if (begin > network.closes[stop]
          || begin + network.services[stop] + network.time(stop, next) > latest) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return vehicle.costPerDistance()
        * (network.distance(home, stop)
            + network.distance(stop, next)
            + (isLast ? network.distance(lastNode, home) - sums[last + LENGTH] : 0));
  }

  /** Adds a trip to one stop before a trip, or after the last. Call {@link #update} afterwards. */
  void addOwnTrip(int stop, int before) {
    int leg = before == trips ? legs - 1 : firstLeg[before];
    add(leg, vehicle.home());
    add(before == trips ? leg + 1 : leg, stop);
  }

  int[] stops(int trip) {
    return Arrays.copyOfRange(nodes, firstLeg[trip] + 1, firstLeg[trip + 1]);
  }

  /** Turns a trip round. Call {@link #update} afterwards. */
  void reverse(int trip) {
    int[] stops = stops(trip);
    for (int i = 0; i < stops.length; i++) {
      nodes[firstLeg[trip + 1] - 1 - i] = stops[i];
    }
  }

  /** Returns a day of one trip. */
  static Route of(Network network, int kind, int[] stops) {
    Route route = new Route(network, kind);
    route.nodes = new int[stops.length + 2];
    System.arraycopy(stops, 0, route.nodes, 1, stops.length);
    route.legs = stops.length + 1;
    route.update();
    return route;
  }

  /**
   * Returns whether the nodes up to a leg could go on in time with those after another route's leg.
   */
  boolean mayGoOnWith(int leg, Route other, int itsLeg) {
    return !network.timed
        || sums[STRIDE * leg + EARLIEST] + network.time(nodes[leg], other.nodes[itsLeg + 1])
            <= other.sums[STRIDE * itsLeg + LATEST];
  }

  /**
   * Exchanges the nodes after a leg for those after another route's leg. Call {@link #update} on
   * both afterwards.
   */
  void swapTails(int leg, Route other, int itsLeg) {
    int[] own = Arrays.copyOfRange(nodes, leg + 1, legs + 1);
    replaceTail(leg, Arrays.copyOfRange(other.nodes, itsLeg + 1, other.legs + 1));
    other.replaceTail(itsLeg, own);
  }

  private void replaceTail(int leg, int[] tail) {
    legs = leg + tail.length;
    nodes = legs + 1 > nodes.length ? Arrays.copyOf(nodes, 2 * legs) : nodes;
    System.arraycopy(tail, 0, nodes, leg + 1, tail.length);
  }
}
