package ccl.core.fleet;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Progress;
import ccl.api.Vehicle;
import ccl.api.internal.search.Clock;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundCosts;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Deployment;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Misfit;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Placements;
import ccl.core.search.FinishTime;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of {@code pack}: tries several ways to fill vehicles, and keeps the best fleet. */
public final class Packer {
  /**
   * The share of the budget for one round of filling. The first is quick, as it is often enough.
   */
  private static final double FIRST_ROUND = 0.05;

  private static final double ROUND = 0.25;

  /** The share for one search of a dive, at first. Later dives search longer. */
  private static final double PRICING = 0.002;

  // The shares for trying cheaper mixes of kinds: after each round, and in all.
  private static final double MIXING = 0.3;
  private static final double ALL_MIXING = 0.6;

  /** Kept for joining split stops. */
  private static final double JOINING = 0.2;

  /** Ends a search whose rounds cost no time. */
  private static final int MOST_ROUNDS = 2000;

  /** With preferences, the share of a time that is kept for them. */
  private static final double PREFERRING = 0.15;

  /** Of that, the most for sharing the boxes out anew. */
  private static final double SHARING = 0.6;

  // Later dives search longer by a share for each round, up to a factor. Their prices are surer.
  private static final double PRICING_GROWTH = 0.25;
  private static final double MOST_PRICING_GROWTH = 10;

  // One round in so many keeps stops whole; and where dives apply, one in so many fills freely,
  // with stops and without. Those rounds cost dives, and give them new loads to price.
  private static final int WHOLE_EVERY = 3;
  private static final int LOOSE_EVERY_WITH_STOPS = 6;
  private static final int LOOSE_EVERY = 8;

  /** The price of a vehicle that costs nothing, as a share of the cheapest that costs something. */
  private static final double FREE = 1e-3;

  private static final long REPORT_NANOS = 100_000_000;

  /** Finishes one vehicle's plan. */
  public interface Finisher {
    /** Refuses a plan that is not valid, and returns it as the preferences like it. */
    Plan finish(BoundRulePool pool, Plan plan, Clock clock);
  }

  private final Problem problem;

  /** The problem without its cargo, which is quick to copy for each vehicle. */
  private final Problem settings;

  private final Budget budget;
  private final Deployment deployment;
  private final Clock clock;
  private final List<Vehicle> vehicles;
  private final List<BoundRulePool> pools = new CopyOnWriteArrayList<>();

  private OptionalLong reported = OptionalLong.empty();

  /** Prepares the rules for each kind of vehicle. */
  public Packer(Problem order, Budget budget, Deployment deployment, Clock clock) {
    problem = ActiveRules.resolve(order, deployment);
    settings = problem.toBuilder().items(List.of()).route(List.of()).build();
    this.budget = budget;
    this.deployment = deployment;
    this.clock = clock;
    vehicles = problem.availableVehicles();
    for (Vehicle vehicle : vehicles) {
      pools.add(
          new BoundRulePool(
              new ActiveRules(
                  problem.toBuilder().container(vehicle.container()).build(), deployment)));
    }
  }

  /**
   * Returns the rules as they are bound to each kind of vehicle, and to the plan being finished.
   */
  public List<BoundRulePool> pools() {
    return pools;
  }

  /**
   * Packs the order.
   *
   * @param strategy loads one vehicle
   */
  public Fleet run(Consumer<Job> strategy, Finisher finisher) {
    FinishTime.forFleet(clock, problem.boxes());
    List<VehicleLoader> loaders =
        IntStream.range(0, vehicles.size())
            .mapToObj(
                i ->
                    new VehicleLoader(
                        vehicles.get(i), price(vehicles.get(i)), pools.get(i), budget, strategy))
            .toList();
    Order order = new Order(loaders);
    LowerBound bound = new LowerBound(order, loader -> loader.price);
    BoundCosts costs = pools.get(0).rules(0).costs();
    boolean keepsTime = !costs.isEmpty() && budget.effort().isEmpty();
    FleetLoad best =
        order.start().isDone()
            ? order.start()
            : search(order, bound, clock.share(keepsTime ? 1 - PREFERRING : 1));
    Clock preferring = clock.withOvertime();
    if (!costs.isEmpty() && (long) best.loads.size() * order.items.size() <= Sharing.MOST_COUNTS) {
      new Sharing(order, best, costs, budget.seed()).run(preferring.share(SHARING));
    }
    List<Plan> plans = plans(best, finisher, preferring);
    Fleet.Builder fleet =
        Fleet.builder()
            .plans(plans)
            .problem(problem)
            .lowerBound(bound.vehicles)
            .warnings(problem.warnings())
            .report(left(order, best));
    if (!problem.vehicles().isEmpty()) {
      boolean someFree = vehicles.stream().anyMatch(kind -> kind.cost() == 0);
      fleet
          .cost(best.loads.stream().mapToDouble(load -> load.loader().vehicle.cost()).sum())
          .costLowerBound(
              (someFree ? new LowerBound(order, loader -> loader.vehicle.cost()) : bound).cost);
    }
    return fleet.build();
  }

  private double price(Vehicle kind) {
    return kind.cost() > 0
        ? kind.cost()
        : vehicles.stream()
            .mapToDouble(other -> FREE * other.cost())
            .filter(cost -> cost > 0)
            .min()
            .orElse(1);
  }

  private FleetLoad search(Order order, LowerBound bound, Clock clock) {
    boolean stops = order.stops.size() > 1;
    Clock filling = clock.share(stops && !order.wholeStops ? 1 - JOINING : 1);
    Sequence whole = new Sequence(order, budget.seed(), false);
    Sequence loose = new Sequence(order, budget.seed() + 1, false);
    Sequence urgent = new Sequence(order, budget.seed(), true);
    Columns columns = new Columns(order, budget.seed());
    CheaperMix mix = new CheaperMix(order, budget.seed());
    boolean repeats = !order.wholeStops && order.items.size() <= Columns.MOST_ITEMS;
    double mixed = 0;
    FleetLoad best = null;
    for (int round = 0;
        best == null
            || (round == 1 && mustChoose(order, best))
            || (round < MOST_ROUNDS
                && !filling.isOver()
                && !(bound.isMet(best) && best.splits() <= bound.splits));
        round++) {
      Optional<FleetLoad> next;
      Clock share =
          filling.share(round < 2 ? FIRST_ROUND : repeats && !stops ? FIRST_ROUND : ROUND);
      if (best != null && round % 2 == 1 && mustChoose(order, best)) {
        next = Optional.of(urgent.round(filling.share(ROUND), order.wholeStops, false));
      } else if (order.wholeStops
          || (stops && (best == null || bound.isMet(best) || (round + 1) % WHOLE_EVERY == 0))) {
        next = Optional.of(whole.round(share, true, !order.wholeStops && round % 2 == 1));
      } else if (repeats
          && best != null
          && round % (stops ? LOOSE_EVERY_WITH_STOPS : LOOSE_EVERY) != 1) {
        double pricing = PRICING * Math.min(MOST_PRICING_GROWTH, 1 + round * PRICING_GROWTH);
        next =
            columns.dive(
                () -> filling.share(pricing / Math.max(pricing, 1 - filling.used())),
                filling::isOver,
                best.cost());
      } else {
        next = Optional.of(loose.round(share, false, false));
      }
      if (next.isPresent()) {

        next.get().loads.stream().filter(load -> repeats).distinct().forEach(columns::learn);
        best = best == null || next.get().beats(best) ? next.get() : best;
      }
      if (best != null) {
        report(best, clock);
      }
      if (best != null
          && order.loaders.size() > 1
          && !order.wholeStops
          && mixed < ALL_MIXING
          && !filling.isOver()) {
        double before = filling.used();
        mix.improve(best, filling.share(MIXING));
        mixed += filling.used() - before;
      }
    }
    if (stops && best.splits() > bound.splits) {
      SplitStops.join(order, best, clock);
    }
    return best;
  }

  private void report(FleetLoad best, Clock clock) {
    double fill =
        best.loads.stream()
            .mapToDouble(load -> load.packing().volume() / load.loader().all.hold.volume())
            .average()
            .orElse(0);
    long now = System.nanoTime();
    if (reported.isEmpty() || now - reported.getAsLong() >= REPORT_NANOS) {
      reported = OptionalLong.of(now);
      budget
          .listener()
          .accept(
              new Progress(
                  fill,
                  best.loads.stream().mapToInt(Pattern::boxes).sum(),
                  clock.effort(),
                  this.clock.elapsed()));
    }
  }

  private static boolean mustChoose(Order order, FleetLoad best) {
    return order.priorities.ranks() > 1 && !best.isDone();
  }

  /** Finishes each distinct load once, with an equal share of what is left. */
  private List<Plan> plans(FleetLoad fleet, Finisher finisher, Clock clock) {
    Map<Pattern, Plan> finished = new HashMap<>();
    long distinct = fleet.loads.stream().distinct().count();
    List<Plan> plans = new ArrayList<>();
    for (Pattern load : fleet.loads) {
      BoundRulePool pool =
          new BoundRulePool(new ActiveRules(problemOf(load, plans.size() + 1), deployment));
      Plan like = finished.get(load);
      if (like == null) {
        pools.add(pool);
        like =
            finisher.finish(
                pool, plan(load, pool), clock.share(1.0 / (distinct - finished.size())));
        pools.remove(pool);
        finished.put(load, like);
      }
      plans.add(like.toBuilder().problem(pool.active().standAlone()).build());
    }
    return plans;
  }

  private Problem problemOf(Pattern load, int number) {
    int[] counts = load.counts();
    VehicleLoader loader = load.loader();
    boolean named = !problem.route().isEmpty();
    List<Integer> stops = List.copyOf(load.stops());
    List<Item> items =
        IntStream.range(0, counts.length)
            .filter(item -> counts[item] > 0)
            .mapToObj(item -> problem.items().get(item).quantity(counts[item]))
            .map(item -> named ? item.stop(1 + Collections.binarySearch(stops, item.stop())) : item)
            .toList();
    String name =
        (problem.name().isEmpty() ? "Vehicle " : problem.name() + ", vehicle ")
            + number
            + (problem.vehicles().isEmpty() ? "" : " (" + loader.vehicle.name() + ")");
    return settings.toBuilder()
        .name(name)
        .vehicle(loader.vehicle)
        .route(named ? stops.stream().map(problem::stopName).toList() : List.of())
        .items(items)
        .build();
  }

  private Plan plan(Pattern load, BoundRulePool pool) {
    VehicleLoader loader = load.loader();
    List<Packing.Packed> boxes =
        LoadingOrder.of(
            problem.items(),
            loader.all.hold,
            load.packing().boxes(),
            loader.pool.rules(0).guarantees().openSides());
    return Plan.builder(pool.active().standAlone())
        .placements(Placements.of(problem.items(), boxes))
        .build();
  }

  private List<Finding> left(Order order, FleetLoad best) {
    List<Finding> left = new ArrayList<>();
    boolean usedUp =
        order.loaders.stream().anyMatch(loader -> !best.hasFree(loader)) || order.loaders.isEmpty();

    for (int i = 0; i < order.demand.length; i++) {
      Item item = order.items.get(i);
      int missing = order.demand[i] == 0 ? item.quantity() : best.remaining[i];
      Misfit misfit = order.demand[i] == 0 ? misfit(item) : null;
      if (missing == 0) {
        continue;
      }
      if (misfit != null) {
        left.add(misfit.left(item, missing));
      } else if (usedUp) {
        left.add(
            Finding.of(
                "no-vehicle",
                new Leftover(item.id(), missing, "no vehicle that could take it is left")));
      } else if (!item.set().isEmpty()) {
        left.add(
            Finding.of(
                "no-room-for-set",
                new Leftover(item.id(), missing, "no vehicle was found to take one whole set")));
      } else if (order.wholeStops) {
        left.add(
            Finding.of(
                "no-room-for-stop",
                new Leftover(
                    item.id(), missing, "no vehicle was found to take the whole of its stop")));
      } else {
        left.add(
            Finding.of(
                "no-room",
                new Leftover(
                    item.id(),
                    missing,
                    "no room was found that keeps the rules, even in an empty vehicle")));
      }
    }
    return left;
  }

  /** Judges by the roomiest kind that may carry the item, if any may. */
  private @Nullable Misfit misfit(Item item) {
    return Misfit.of(
        item,
        Hold.of(
            Collections.max(
                vehicles.stream().map(Vehicle::container).toList(),
                Comparator.comparing((Container space) -> item.mayGoIn(space.kind()))
                    .thenComparingDouble(Container::volume))));
  }
}
