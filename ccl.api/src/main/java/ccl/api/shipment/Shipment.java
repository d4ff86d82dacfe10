package ccl.api.shipment;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import ccl.api.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order, and what carries it: its trips, and the pallets on them. A {@link Planner} plans it in
 * stages, and a {@link Plan} or a {@link Fleet} is a view of the result. Immutable: each method
 * that takes a value returns a changed copy, or throws {@link BadInputException}.
 *
 * <p>Given a changed order, it keeps its trips and pallets as the start of the next search.
 */
public final class Shipment {
  /** In place of a vehicle's number: one more vehicle. */
  public static final int NEW_VEHICLE = 0;

  /** Sums of the same values may differ by this share. */
  private static final double SAME = 1e-9;

  /** How a shipment was last planned. */
  public enum Form {
    /** Not at all. */
    ORDER,
    /** Onto pallets, and into no vehicle. */
    PALLETS,
    /** Into one vehicle. */
    ONE_VEHICLE,
    /** Into several, whose stops are visited as the order lists them. */
    PACKED,
    /** Into several, each with its own route. */
    ROUTED
  }

  private final Parts parts;

  /**
   * Changed only on a fresh copy, before a shipment's final field publishes it. A shipment is in
   * one of three states:
   *
   * <ul>
   *   <li>An order and no cargo: no pallets are built for this order. Any pallets are an earlier
   *       order's.
   *   <li>Both: the pallets are built, and the cargo lists them.
   *   <li>Cargo and no order, as in a stored result: the order follows from the cargo and its
   *       pallets.
   * </ul>
   */
  private static final class Parts {

    @Nullable Problem order;

    @Nullable Problem cargo;

    @Nullable RoutingProblem places;
    @Nullable Fleet pallets;
    List<Trip> trips = List.of();
    Map<String, Integer> assignments = Map.of();
    @Nullable String fillUp;
    List<Finding> warnings = List.of();
    Form form = Form.ORDER;
    boolean planned;

    /** What the last search said of several vehicles as a whole. */
    @Nullable Fleet fleet;
  }

  private Shipment(Parts parts) {
    this.parts = parts;
  }

  private Shipment change(Consumer<Parts> change) {
    Parts copy = new Parts();
    copy.order = parts.order;
    copy.cargo = parts.cargo;
    copy.places = parts.places;
    copy.pallets = parts.pallets;
    copy.trips = parts.trips;
    copy.assignments = parts.assignments;
    copy.fillUp = parts.fillUp;
    copy.warnings = parts.warnings;
    copy.form = parts.form;
    copy.planned = parts.planned;
    copy.fleet = parts.fleet;
    change.accept(copy);
    return new Shipment(copy);
  }

  /**
   * Returns one that is not planned. The order's boxes that are aboard or pinned are in vehicle 1.
   */
  public static Shipment of(Problem order) {
    return new Shipment(new Parts()).order(order);
  }

  /** Returns one that is not planned, and can be routed. */
  public static Shipment of(RoutingProblem order) {
    return of(order.cargo()).places(order);
  }

  /** Returns the one that a plan holds, valid or not. */
  public static Shipment of(Plan plan) {
    return new Shipment(new Parts())
        .change(
            p -> {
              p.cargo = unfixed(plan.problem());
              p.pallets = plan.pallets().orElse(null);
            })
        .loaded(plan);
  }

  /** Returns the one that a fleet holds, valid or not. */
  public static Shipment of(Fleet fleet) {
    return new Shipment(new Parts())
        .change(
            p -> {
              p.cargo = fleet.problem().orElse(null);
              p.pallets = fleet.pallets().orElse(null);
              p.places = fleet.routing().orElse(null);
            })
        .loaded(fleet);
  }

  private static Problem unfixed(Problem problem) {
    return problem.aboard().isEmpty() && problem.pinned().isEmpty()
        ? problem
        : problem.toBuilder().aboard(List.of()).pinned(List.of()).build();
  }

  /** Returns how it was last planned. */
  public Form form() {
    return parts.form;
  }

  /** Returns whether its trips are a result for the order as it is now. */
  public boolean isPlanned() {
    return parts.planned;
  }

  /**
   * Returns what is ordered: the boxes, and not the pallets that they are built onto. What is
   * aboard or pinned belongs to the trips.
   */
  public Problem order() {
    if (parts.order != null) {
      return parts.order;
    }
    return parts.pallets == null ? cargo() : Unpacking.order(cargo(), parts.pallets);
  }

  /**
   * Changes the order. A line keeps its id, wherever its row has moved to. Boxes that the changed
   * order has aboard or pinned take the place of those of vehicle 1.
   *
   * @param changed an order of boxes; or of this shipment's pallets, which then stay as they are
   *     built
   */
  public Shipment order(Problem changed) {
    if (parts.pallets != null && Unpacking.namesAny(changed, parts.pallets)) {
      Problem cargo = unfixed(changed).toBuilder().withoutPallet().build();
      Fleet among = BuiltPallet.among(parts.pallets, cargo);
      List<Finding> lost = Unpacking.lost(parts.pallets, among);
      return fixedAs(changed)
          .change(
              p -> {
                p.order = null;
                p.cargo = cargo;
                p.pallets = among.plans().isEmpty() ? null : among;
              })
          .warn(lost);
    }
    boolean known = parts.order != null || parts.cargo != null;
    Problem order =
        known && (!parts.trips.isEmpty() || parts.pallets != null)
            ? LineIdentity.keepIds(order(), changed)
            : changed;
    return fixedAs(order)
        .change(
            p -> {
              p.order = unfixed(order);
              p.cargo = null;
            });
  }

  private Shipment fixedAs(Problem order) {
    Shipment next =
        change(
            p -> {
              p.planned = false;
              p.trips = p.trips.stream().map(trip -> trip.convert(order.units())).toList();
            });
    if (order.aboard().isEmpty() && order.pinned().isEmpty()) {
      return next;
    }
    Trip first =
        next.trips().isEmpty() ? Trip.of(1, Plan.builder(order).build()) : next.trips().get(0);
    return next.with(
        first.fixing(
            order.aboard().isEmpty() ? first.aboard() : order.aboard(),
            order.pinned().isEmpty() ? first.pinned() : order.pinned(),
            first.hasDeparted()));
  }

  /**
   * Returns what the vehicles load: the order, or once its pallets are built, those and the boxes
   * that are on none.
   */
  public Problem cargo() {
    Problem cargo = parts.cargo == null ? parts.order : parts.cargo;
    if (cargo == null) {
      throw new BadInputException(
          "The fleet does not hold its order. Use verify or export on its file.");
    }
    return cargo;
  }

  /** Returns where the depot and the stops are. It may know more stops than the order has. */
  public Optional<RoutingProblem> places() {
    return Optional.ofNullable(parts.places);
  }

  /** Sets where the depot and the stops are. The cargo of that problem is not used. */
  public Shipment places(RoutingProblem places) {
    return change(p -> p.places = places);
  }

  /** Returns the pallets as they were last built, with a plan for each. */
  public Optional<Fleet> pallets() {
    return Optional.ofNullable(parts.pallets);
  }

  /** Returns each vehicle's trip, by number. */
  public List<Trip> trips() {
    return parts.trips;
  }

  /** Returns the trip of the vehicle with a number. */
  public Trip trip(int number) {
    return parts.trips.stream()
        .filter(trip -> trip.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no vehicle "
                        + number
                        + ". "
                        + (parts.trips.isEmpty()
                            ? "None is loaded yet."
                            : "The plan has: "
                                + parts.trips.stream()
                                    .map(trip -> String.valueOf(trip.number()))
                                    .collect(Collectors.joining(", "))
                                + ".")));
  }

  /**
   * Puts a trip in place of the one with its number. After a change of its plan, have the shipment
   * reviewed.
   */
  public Shipment with(Trip trip) {
    Map<Integer, Trip> trips = new LinkedHashMap<>();
    parts.trips.forEach(each -> trips.put(each.number(), each));
    trips.put(trip.number(), trip);
    return change(p -> p.trips = List.copyOf(trips.values()));
  }

  /** Has the next search move a stop to the vehicle with a number, or to a {@link #NEW_VEHICLE}. */
  public Shipment assign(String stop, int vehicle) {
    Map<String, Integer> all = new LinkedHashMap<>(parts.assignments);
    all.put(stop, vehicle);
    return change(
        p -> {
          p.assignments = Collections.unmodifiableMap(all);
          p.planned = false;
        });
  }

  /** Returns the vehicle to which the next search moves each stop. */
  public Map<String, Integer> assignments() {
    return parts.assignments;
  }

  /**
   * Has the next search add as many more of an item as fit, once the order is loaded. An item of a
   * set is added in whole sets.
   */
  public Shipment fillUp(String item) {
    return change(p -> p.fillUp = item);
  }

  /** Returns the item with which the next search fills up. */
  public Optional<String> fillUp() {
    return Optional.ofNullable(parts.fillUp);
  }

  /**
   * Forgets where its boxes stand, but for those that are aboard or pinned. Its pallets stay built.
   */
  public Shipment unloaded() {
    return change(
        p -> {
          p.trips =
              p.trips.stream().filter(trip -> !trip.fixed().isEmpty()).map(Trip::unloaded).toList();
          p.fleet = null;
          p.planned = false;
        });
  }

  /**
   * Does as {@link #unloaded()}, and also forgets each pallet that is neither aboard nor pinned.
   */
  public Shipment afresh() {
    Map<String, Integer> fixed = new HashMap<>();
    parts.trips.forEach(
        trip -> trip.fixed().forEach(box -> fixed.merge(box.item(), 1, Integer::sum)));
    Problem order = order();
    return unloaded()
        .change(
            p -> {
              p.order = order;
              p.cargo = null;
              p.pallets =
                  pallets()
                      .map(
                          all ->
                              all.toBuilder()
                                  .plans(
                                      all.plans().stream()
                                          .filter(
                                              plan ->
                                                  fixed.merge(
                                                          plan.problem().name(), -1, Integer::sum)
                                                      >= 0)
                                          .toList())
                                  .build())
                      .filter(kept -> !kept.plans().isEmpty())
                      .orElse(null);
            });
  }

  /** Adds warnings for its next result to carry. */
  public Shipment warn(List<Finding> warnings) {
    return change(p -> p.warnings = Stream.concat(p.warnings.stream(), warnings.stream()).toList());
  }

  /** For a stage: sets the pallets that are built, and the cargo that they make. */
  public Shipment built(Fleet pallets, Problem cargo) {
    Problem order = order();
    return change(
        p -> {
          p.order = order;
          p.pallets = pallets;
          p.cargo = cargo;
          p.planned = false;
        });
  }

  /** For a stage: sets the load of the only vehicle, as the result. */
  public Shipment loaded(Plan found) {
    Plan plan = keepingIds(found, 1);
    Plan.Builder whole = plan.toBuilder().report(parts.warnings);
    loadedPallets().ifPresent(whole::pallets);
    Trip trip =
        Trip.of(
            1,
            parts.warnings.isEmpty() && plan.pallets().equals(loadedPallets())
                ? plan
                : whole.build());
    return result(Form.ONE_VEHICLE, List.of(trip), null, loadedPallets());
  }

  /** For a stage: sets the loads of several vehicles, or the pallets alone, as the result. */
  public Shipment loaded(Fleet found) {
    Fleet fleet =
        found.toBuilder()
            .plans(
                IntStream.range(0, found.plans().size())
                    .mapToObj(i -> keepingIds(found.plans().get(i), found.number(i)))
                    .toList())
            .build();
    Fleet.Builder whole = fleet.toBuilder().report(parts.warnings);
    if (fleet.problem().flatMap(Problem::pallet).isPresent()) {
      Fleet pallets = whole.build();
      Problem order = parts.order == null ? cargo() : parts.order;
      return result(Form.PALLETS, List.of(), pallets, Optional.of(pallets))
          .change(
              p -> {
                p.order = order;
                p.cargo = null;
              });
    }
    loadedPallets().ifPresent(whole::pallets);
    List<Trip> trips =
        IntStream.range(0, fleet.plans().size())
            .mapToObj(i -> Trip.of(fleet.number(i), fleet.plans().get(i)))
            .toList();
    return result(
        fleet.routing().isPresent() ? Form.ROUTED : Form.PACKED,
        trips,
        whole.build(),
        loadedPallets());
  }

  /** Has a vehicle's boxes keep the ids that they had on its earlier trip, and frees all others. */
  private Plan keepingIds(Plan plan, int number) {
    if (parts.trips.isEmpty() || plan.boxIds().isEmpty()) {
      return plan;
    }
    Map<Placement, String> earlier = new LinkedHashMap<>();
    parts.trips.stream()
        .filter(trip -> trip.number() == number)
        .forEach(trip -> earlier.putAll(trip.plan().boxIds()));
    earlier.values().removeIf(String::isEmpty);
    return plan.toBuilder().boxIds(earlier).build();
  }

  /** Earlier pallets are no part of a result that loads the order's boxes as they are. */
  private Optional<Fleet> loadedPallets() {
    return parts.cargo == null && parts.order != null ? Optional.empty() : pallets();
  }

  private Shipment result(
      Form form, List<Trip> trips, @Nullable Fleet fleet, Optional<Fleet> pallets) {
    return change(
        p -> {
          p.form = form;
          p.trips = trips;
          p.fleet = fleet;
          p.pallets = pallets.orElse(null);
          p.assignments = Map.of();
          p.fillUp = null;
          p.warnings = List.of();
          p.planned = true;
        });
  }

  /** Returns the last result, if that was of several vehicles or of pallets alone. */
  public Optional<Fleet> fleet() {
    return Optional.ofNullable(parts.fleet)
        .map(
            fleet ->
                parts.form == Form.PALLETS || fleet.plans().size() != parts.trips.size()
                    ? fleet
                    : fleet.toBuilder()
                        .plans(parts.trips.stream().map(Trip::plan).toList())
                        .build());
  }

  /**
   * Returns the last plan of the vehicle with a number, with its own pallets. That of the only
   * vehicle is the whole result.
   */
  public Plan plan(int number) {
    Plan plan = trip(number).plan();
    return fleet()
        .flatMap(Fleet::pallets)
        .map(all -> plan.toBuilder().pallets(BuiltPallet.among(all, plan.problem())).build())
        .orElse(plan);
  }

  /** Returns what the last result left behind. */
  public List<Leftover> left() {
    return parts.fleet != null
        ? parts.fleet.left()
        : parts.trips.stream().flatMap(trip -> trip.plan().left().stream()).toList();
  }

  /**
   * Returns how far the last result falls short, to rank it among others for the same order: the
   * first number that differs is less in the better one. They are the value and the volume that are
   * left at each priority, the most urgent first, and then the cost.
   */
  public List<Double> losses() {
    Map<String, Integer> left = new HashMap<>();
    left().forEach(entry -> left.merge(entry.item(), entry.quantity(), Integer::sum));
    List<Double> losses = new ArrayList<>();
    for (List<Item> items :
        cargo().items().stream()
            .collect(
                Collectors.groupingBy(
                    item -> item.priority().orElse(Integer.MAX_VALUE),
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      losses.add(
          items.stream()
              .mapToDouble(
                  item -> left.getOrDefault(item.id(), 0) * item.value().orElse(item.volume()))
              .sum());
      losses.add(
          items.stream()
              .mapToDouble(item -> left.getOrDefault(item.id(), 0) * item.volume())
              .sum());
    }
    losses.add(
        fleet()
            .map(fleet -> fleet.cost().orElse(fleet.distance().orElse(fleet.plans().size())))
            .orElse(0.0));
    return losses;
  }

  /**
   * Returns whether the last result is worse than another for the same order, by its {@link
   * #losses()}.
   */
  public boolean isWorseThan(Shipment other) {
    List<Double> own = losses();
    List<Double> theirs = other.losses();
    for (int i = 0; i < Math.min(own.size(), theirs.size()); i++) {
      if (Math.abs(own.get(i) - theirs.get(i)) > SAME * Math.max(own.get(i), theirs.get(i))) {
        return own.get(i) > theirs.get(i);
      }
    }
    return false;
  }

  /**
   * Returns a result of one of its vehicles alone, with that one's number, route and pallets, as
   * for printing.
   */
  public Shipment only(int number) {
    int index = parts.trips.indexOf(trip(number));
    if (parts.fleet == null) {
      return this;
    }
    Fleet fleet = fleet().orElseThrow();
    // A trip's times depend on the vehicle's other trips.
    List<Integer> day =
        fleet.rounds().stream().filter(round -> round.contains(index)).findFirst().orElseThrow();
    List<Plan> plans =
        day.stream()
            .map(i -> fleet.plans().get(i).toBuilder().number(fleet.number(i)).build())
            .toList();
    List<String> route =
        plans.stream().flatMap(plan -> plan.problem().route().stream()).distinct().toList();
    Map<String, Item> items = new LinkedHashMap<>();
    plans.forEach(
        plan ->
            plan.problem()
                .items()
                .forEach(
                    item ->
                        items.merge(
                            item.id(),
                            route.isEmpty()
                                ? item
                                : item.stop(
                                    route.indexOf(plan.problem().stopName(item.stop())) + 1),
                            (one, other) -> one.quantity(one.quantity() + other.quantity()))));
    Problem cargo =
        fleet.problem().orElse(unfixed(plans.get(0).problem())).toBuilder()
            .route(route)
            .items(items.values())
            .build();
    Fleet.Builder one = Fleet.builder().plans(plans).problem(cargo);
    fleet
        .routing()
        .map(all -> all.forStops(cargo))
        .ifPresent(
            places -> {
              if (fleet.timetables().isEmpty()) {
                one.routed(places);
              } else {
                one.routed(places, day.stream().map(fleet.timetables()::get).toList());
              }
            });
    fleet.pallets().ifPresent(all -> one.pallets(BuiltPallet.among(all, cargo)));
    return of(one.build());
  }
}
