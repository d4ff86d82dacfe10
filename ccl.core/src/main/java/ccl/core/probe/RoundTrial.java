package ccl.core.probe;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Window;
import ccl.api.routing.Round;
import ccl.api.routing.RoundCost;
import ccl.api.routing.RoutingProblem;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.RoundRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks a rule about random rounds, and finds where it disagrees with itself. */
final class RoundTrial {
  private static final int ROUNDS_PER_PROBLEM = 12;

  private final SplittableRandom random;
  private final Set<String> found = new LinkedHashSet<>();
  private final Set<Double> costs = new HashSet<>();

  RoundTrial(SplittableRandom random) {
    this.random = random;
  }

  List<String> run(List<BoundRulePool> pools) {
    pools.forEach(this::compare);
    if (costs.size() < 2) {
      found.add(
          costs.contains(RoundCost.REFUSED)
              ? "It refused every round, at any time of day."
              : "Every round cost the same, so the rule was not really tried. Give settings that"
                  + " bite, or an order with the attributes that it looks for.");
    }
    return List.copyOf(found);
  }

  private void compare(BoundRulePool pool) {
    Problem given = pool.active().problem();
    int stops = Math.max(1, given.items().stream().mapToInt(Item::stop).max().orElse(1));
    Problem cargo =
        given.route().isEmpty()
            ? given.toBuilder()
                .route(IntStream.rangeClosed(1, stops).mapToObj(given::stopName).toList())
                .build()
            : given;
    RoutingProblem places =
        RoutingProblem.ofPoints(
                cargo,
                Stream.generate(
                        () ->
                            new RoutingProblem.Point(random.nextDouble(60), random.nextDouble(60)))
                    .limit(cargo.route().size() + 1L)
                    .toList())
            .speed(50);
    List<Round> rounds = Stream.generate(() -> round(places)).limit(ROUNDS_PER_PROBLEM).toList();
    RoundCost rule = RoundRules.bind(pool.active()).values().iterator().next();
    double[] first = rounds.stream().mapToDouble(rule::of).toArray();
    for (int i = rounds.size() - 1; i >= 0; i--) {
      costs.add(first[i]);
      if (rule.of(rounds.get(i)) != first[i]) {
        found.add(
            "The same round has two costs, so the audit may refuse what the search allowed. Keep"
                + " nothing from one call to the next.");
      }
    }
  }

  private Round round(RoutingProblem places) {
    List<String> stops = new ArrayList<>(places.cargo().route());
    List<List<String>> trips = new ArrayList<>();
    for (int count = 1 + random.nextInt(Math.min(8, stops.size())); count > 0; count--) {
      if (trips.isEmpty() || random.nextInt(4) == 0) {
        trips.add(new ArrayList<>());
      }
      trips.get(trips.size() - 1).add(stops.remove(random.nextInt(stops.size())));
    }
    return Round.of(
        places,
        places.vehicles().get(0).hours(new Window(random.nextInt(1200), Double.POSITIVE_INFINITY)),
        trips);
  }
}
