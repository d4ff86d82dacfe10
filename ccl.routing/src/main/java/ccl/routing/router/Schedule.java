package ccl.routing.router;

import java.util.List;

/** Routes, and the stops that none serves. */
record Schedule(List<Tour> tours, List<Integer> unserved) {
  /** Sums of the same costs may differ by this share. */
  private static final double SAME = 1e-12;

  double cost() {
    double cost = 0;
    for (Tour tour : tours) {
      cost += tour.cost;
    }
    return cost;
  }

  boolean beats(Schedule other) {
    return unserved.size() != other.unserved.size()
        ? unserved.size() < other.unserved.size()
        : cost() < other.cost() * (1 - SAME);
  }

  /** Returns how many vehicles of a kind these routes leave unused. */
  static int spare(Depot depot, List<Tour> tours, int kind) {
    int spare = depot.kinds.get(kind).vehicle().count();
    for (Tour tour : tours) {
      spare -= tour.kind == kind ? 1 : 0;
    }
    return spare;
  }
}
