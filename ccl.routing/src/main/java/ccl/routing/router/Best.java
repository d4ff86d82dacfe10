package ccl.routing.router;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The best schedule of all threads. Each of its routes has its load. */
final class Best {
  private final RoutePool pool;
  private volatile Schedule schedule;

  Best(RoutePool pool, Schedule first) {
    this.pool = pool;
    schedule = first;
  }

  Schedule get() {
    return schedule;
  }

  /**
   * Keeps a schedule that is better, once the routes that were only taken to load have. Returns
   * false if one does not.
   */
  boolean offer(Schedule other) {
    if (!other.beats(schedule)) {
      return true;
    }
    List<Tour> tours = new ArrayList<>();
    for (Tour tour : other.tours()) {
      Tour loaded = pool.check(tour);
      loaded = loaded == null && pool.failures(tour) == 1 ? pool.check(tour) : loaded;
      if (loaded == null) {
        return false;
      }
      tours.add(tour.loadedBy(Objects.requireNonNull(loaded.load)));
    }
    synchronized (this) {
      schedule =
          other.beats(schedule)
              ? new Schedule(other.network(), List.copyOf(tours), List.copyOf(other.unserved()))
              : schedule;
    }
    return true;
  }
}
