package ccl.routing.router;

import ccl.api.RouteChecker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The routes of some stops while they are being changed. A change is kept or taken back as a whole.
 */
final class Routes {
  private static final int NOWHERE = -1;

  private final Network network;

  /** Those in use, and empty ones that wait to be used again. */
  final List<Route> all = new ArrayList<>();

  /** For each kind, how many more vehicles there are. */
  final int[] spare;

  // For each stop: the index of its route, and its position there.
  final int[] routeOf;
  final int[] positionOf;

  /**
   * For each stop, the last load that was found with it, from which a check of a like trip starts.
   */
  private final RouteChecker.@Nullable Result[] loads;

  double cost;

  /** The routes that have changed since the last {@link #keep}, as they were then. */
  final List<Saved> changed = new ArrayList<>();

  private final BitSet isChanged = new BitSet();
  private final int[] keptSpare;
  private double keptCost;

  /** A route's kind and nodes. */
  static final class Saved {
    final int index;
    final int kind;
    final int[] nodes;

    Saved(int index, Route route) {
      this.index = index;
      kind = route.kind;
      nodes = Arrays.copyOf(route.nodes, route.legs + 1);
    }

    void restore(Route route) {
      route.kind = kind;
      route.legs = nodes.length - 1;
      route.nodes = route.nodes.length < nodes.length ? nodes.clone() : route.nodes;
      System.arraycopy(nodes, 0, route.nodes, 0, nodes.length);
    }
  }

  /** Takes some trips, and the vehicles that are free besides. */
  Routes(Network network, List<Tour> tours, int[] spare) {
    this.network = network;
    this.spare = spare.clone();
    routeOf = new int[network.nodes];
    positionOf = new int[network.nodes];
    loads = new RouteChecker.Result[network.nodes];
    Arrays.fill(routeOf, NOWHERE);
    for (Tour tour : tours) {
      if (!tour.follows) {
        all.add(new Route(network, tour.kind));
      }
      Route route = all.get(all.size() - 1);
      route.add(route.legs - 1, route.vehicle.home());
      for (int stop : tour.stops) {
        route.add(route.legs - 1, stop);
      }
      note(tour);
    }
    IntStream.range(0, all.size()).forEach(this::refresh);
    keptSpare = this.spare.clone();
    keptCost = cost;
  }

  /** Remembers a trip's load. */
  void note(Tour tour) {
    for (int stop : tour.stops) {
      loads[stop] = tour.load;
    }
  }

  /** Returns a trip, with the load that most of its stops were last in. */
  @SuppressWarnings("ReferenceEquality") // A load is known by its identity.
  Tour tour(Route route, int trip) {
    int[] stops = route.stops(trip);
    RouteChecker.Result usual = null;
    int lead = 0;
    for (int stop : stops) {
      usual = lead == 0 ? loads[stop] : usual;
      lead += loads[stop] == usual ? 1 : -1;
    }
    return Tour.ofDay(network, route.kind, stops, usual, trip == 0 ? route.cost : 0, trip > 0);
  }

  List<Tour> tours() {
    return all.stream()
        .filter(route -> !route.isEmpty())
        .flatMap(route -> IntStream.range(0, route.trips).mapToObj(trip -> tour(route, trip)))
        .toList();
  }

  /** Returns a route to be changed. Call {@link #update} afterwards. */
  Route edit(int index) {
    Route route = all.get(index);
    if (!isChanged.get(index)) {
      isChanged.set(index);
      changed.add(new Saved(index, route));
    }
    spare[route.kind] += route.isEmpty() ? 0 : 1;
    return route;
  }

  void update(int index) {
    refresh(index);
    spare[all.get(index).kind] -= all.get(index).isEmpty() ? 0 : 1;
  }

  private void refresh(int index) {
    Route route = all.get(index);
    cost -= route.cost;
    route.update();
    cost += route.cost;
    for (int position = 1; position < route.legs; position++) {
      routeOf[route.nodes[position]] = index;
      positionOf[route.nodes[position]] = position;
    }
  }

  /** Takes a stop out of a route that is being edited. */
  void blank(Route route, int position) {
    routeOf[route.nodes[position]] = NOWHERE;
    route.blank(position);
  }

  void remove(int stop) {
    int index = routeOf[stop];
    blank(edit(index), positionOf[stop]);
    update(index);
  }

  void setKind(int index, int kind) {
    edit(index).kind = kind;
    update(index);
  }

  /** Returns the index of an empty route. */
  int empty() {
    for (int index = all.size() - 1; index >= 0; index--) {
      if (all.get(index).isEmpty()) {
        return index;
      }
    }
    all.add(new Route(network, 0));
    return all.size() - 1;
  }

  void keep() {
    changed.clear();
    isChanged.clear();
    System.arraycopy(spare, 0, keptSpare, 0, spare.length);
    keptCost = cost;
  }

  void takeBack() {
    for (Saved saved : changed) {
      Route route = all.get(saved.index);
      for (int position = 1; position < route.legs; position++) {
        routeOf[route.nodes[position]] = NOWHERE;
      }
    }
    for (Saved saved : changed) {
      saved.restore(all.get(saved.index));
      refresh(saved.index);
    }
    System.arraycopy(keptSpare, 0, spare, 0, spare.length);
    cost = keptCost;
    keep();
  }

  boolean isChanged(int index) {
    return isChanged.get(index);
  }

  /** Makes a change again that was taken back. */
  void redo(List<Saved> change) {
    for (Saved saved : change) {
      Route route = edit(saved.index);
      for (int position = 1; position < route.legs; position++) {
        routeOf[route.nodes[position]] = NOWHERE;
      }
    }
    for (Saved saved : change) {
      saved.restore(all.get(saved.index));
      update(saved.index);
    }
  }

  /** Exchanges what follows a leg in each of two routes, unless one could then not be driven. */
  void swapTails(int one, int leg, int other, int itsLeg) {
    Saved first = new Saved(one, edit(one));
    Saved second = new Saved(other, edit(other));
    all.get(one).swapTails(leg, all.get(other), itsLeg);
    update(one);
    update(other);
    if (!all.get(one).possible || !all.get(other).possible) {
      redo(List.of(first, second));
    }
  }
}
