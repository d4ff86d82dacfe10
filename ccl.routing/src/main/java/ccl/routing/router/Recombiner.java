package ccl.routing.router;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plans districts of the best schedule anew, from every route that is known to load. It settles a
 * district's routes one by one, as the linear programme advises, and prices what remains each time.
 * So the checks go to the tight routes that would complete each other.
 */
final class Recombiner {
  /** The most stops of a district. The programme's work grows with their square. */
  private static final int MOST_STOPS = 125;

  // Most districts have between so many routes. This share are as large as they may be.
  private static final int FEWEST_TOURS = 3;
  private static final int MOST_TOURS = 15;
  private static final double WHOLE = 0.1;

  /** How often a district's routes are settled, each time in another way. */
  private static final int DIVES = 8;

  /** One in so many of the open routes is settled at a time. */
  private static final int SETTLED = 5;

  /**
   * How often the fewer routes are aimed at: if the programme finds them cheaper, and if not. They
   * are tighter, so more of them are yet to be found.
   */
  private static final double FEWER_IF_CHEAPER = 0.8;

  private static final double FEWER_IF_DEARER = 0.6;

  private final Shared shared;
  private final SplittableRandom random;

  Recombiner(Shared shared, SplittableRandom random) {
    this.shared = shared;
    this.random = random;
  }

  /** Plans districts until a share of the budget is used, the first as large as it may be. */
  void run(double until) {
    for (boolean first = true; !shared.clock().isPast(until); first = false) {
      Schedule schedule = shared.best().get();
      int tours = schedule.tours().size();
      List<Integer> centres =
          schedule.unserved().isEmpty() || random.nextBoolean()
              ? shared.stops()
              : schedule.unserved();
      int most =
          first || random.nextDouble() < WHOLE
              ? tours + 1
              : Math.min(MOST_TOURS, FEWEST_TOURS + random.nextInt(1 + tours / 2));
      District district =
          District.around(
              shared.network(),
              schedule,
              centres.get(random.nextInt(centres.size())),
              most,
              MOST_STOPS,
              random);
      shared.clock().spend(1L + district.size);
      if (tours > 0 && district.size > 0) {
        plan(district, schedule, until);
      }
    }
  }

  private void plan(District district, Schedule schedule, double until) {
    PricedDistrict root = new PricedDistrict(shared, district, schedule, count(district, schedule));
    root.findRoutes(random);
    root.findRoutes(random);
    root.chooseRoutes();
    for (int dive = 0; dive < DIVES && !shared.clock().isPast(until); dive++) {
      PricedDistrict open = root;
      // A dive goes on while it costs less than one more route would, and the schedule is still the
      // best.
      while (open.district.routes > 1
          && open.excess() < district.cost / district.routes
          && !shared.clock().isPast(1)
          && !shared.best().get().beats(schedule)) {
        Optional<PricedDistrict> rest =
            open.settle(1 + open.district.routes / SETTLED, schedule, random);
        if (rest.isEmpty()) {
          break;
        }
        open = rest.get();
        open.findRoutes(random);
        open.chooseRoutes();
      }
    }
  }

  /**
   * Takes a whole number of routes on one side of the programme's own. With a fraction of a vehicle
   * its bound is weak, and its prices mislead.
   */
  private District.Count count(District district, Schedule schedule) {
    double routes = new PricedDistrict(shared, district, schedule, District.Count.ANY).routesUsed();
    if (Math.abs(routes - Math.rint(routes)) < CoverSearch.WHOLE) {
      return District.Count.ANY;
    }
    District.Count fewer = new District.Count(0, (int) routes);
    District.Count more = new District.Count((int) routes + 1, Integer.MAX_VALUE);
    boolean cheaper =
        new PricedDistrict(shared, district, schedule, fewer).excess()
            < new PricedDistrict(shared, district, schedule, more).excess();
    return random.nextDouble() < (cheaper ? FEWER_IF_CHEAPER : FEWER_IF_DEARER) ? fewer : more;
  }
}
