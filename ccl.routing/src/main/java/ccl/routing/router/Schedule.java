package ccl.routing.router;

import java.util.List;

/** Routes that all load, and the stops that none serves. */
record Schedule(List<Tour> tours, List<Integer> unserved) {
  double length() {
    return tours.stream().mapToDouble(tour -> tour.length).sum();
  }

  boolean beats(Schedule other) {
    return unserved.size() != other.unserved.size()
        ? unserved.size() < other.unserved.size()
        : length() < other.length();
  }
}
