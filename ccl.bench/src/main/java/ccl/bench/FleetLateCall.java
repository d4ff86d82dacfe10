package ccl.bench;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Window;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Times late calls on a routed day of 300 stops, and counts the vehicles that each one changes. */
final class FleetLateCall {
  private static final int STOPS = 300;
  private static final int WARM_UP = 3;
  private static final int CALLS = 30;

  /** The usual time of {@code route}. A change answers as soon as it is done. */
  private static final Budget BUDGET = Budget.of(Duration.ofSeconds(10));

  private FleetLateCall() {}

  static void run() {
    Planner planner = Planner.create();
    Shipment day =
        planner.route(
            Shipment.of(Orders.day(1, STOPS, Container.of(820, 245, 240).maxWeight(2500))), BUDGET);
    // A third of the vehicles have left, and a third are half loaded.
    for (Trip trip : day.trips()) {
      day =
          day.with(
              trip.number() % 3 == 0
                  ? trip.departed(true)
                  : trip.aboard(trip.number() % 3 == 1 ? trip.plan().placements().size() / 2 : 0));
    }
    SplittableRandom random = new SplittableRandom(2);
    List<Long> millis = new ArrayList<>();
    Map<Long, Integer> byChanged = new TreeMap<>();
    int unserved = 0;
    for (int call = -WARM_UP; call < CALLS; call++) {
      Shipment called = called(day, call % 2 == 0, random);
      long start = System.nanoTime();
      Shipment result = planner.route(called, BUDGET);
      if (call >= 0) {
        millis.add((System.nanoTime() - start) / 1_000_000);
        byChanged.merge(changed(day, result), 1, Integer::sum);
        unserved += result.left().isEmpty() ? 0 : 1;
      }
    }
    Collections.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%d vehicles, %d calls, %d not served. Calls by vehicles changed or added: %s. Median %d"
            + " ms, slowest %d ms.%n",
        day.trips().size(),
        CALLS,
        unserved,
        byChanged,
        millis.get(CALLS / 2),
        millis.get(CALLS - 1));
  }

  /** Orders three more boxes, for a new stop or for one that is on a route. */
  private static Shipment called(Shipment day, boolean newStop, SplittableRandom random) {
    RoutingProblem places = day.places().orElseThrow().cargo(day.order());
    if (newStop) {
      places =
          places.withStop(
              "Late",
              new RoutingProblem.Point(random.nextInt(100), random.nextInt(100)),
              Window.ALWAYS,
              0);
    }
    Item late =
        Item.of("late", 80, 60, 50)
            .weight(20)
            .quantity(3)
            .stop(newStop ? STOPS + 1 : 1 + random.nextInt(STOPS));
    return day.order(places.cargo().toBuilder().item(late).build()).places(places);
  }

  private static long changed(Shipment before, Shipment after) {
    Set<List<Object>> same =
        before.trips().stream().map(FleetLateCall::traits).collect(Collectors.toSet());
    return after.trips().stream().filter(trip -> !same.contains(traits(trip))).count();
  }

  private static List<Object> traits(Trip trip) {
    return List.of(trip.number(), trip.plan().problem().route(), trip.plan().placements());
  }
}
