package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.api.io.PlanImporter;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.stage.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the plan or the fleet in a file, and judges it. */
public record StoredResults(Application application) {
  private static final int MOST_EXPLAINED = 20;

  /**
   * Reads a result, if the source holds one. The options change a plan's order, or pick one vehicle
   * of a fleet.
   *
   * @param order another order, by which the result is to be judged
   */
  public Optional<Shipment> read(Source content, Optional<Source> order, OptionValues given) {
    Optional<Shipment> result =
        order.isPresent()
            ? judgedBy(content, order.get(), given)
            : own(content, given.withoutSetup());
    return result.map(whole -> only(whole, given));
  }

  /** Returns the one vehicle of a result that the options pick, or else the whole. */
  public static Shipment only(Shipment result, OptionValues given) {
    return given
        .one(Options.ONLY)
        .map(
            number ->
                result.only((int) Math.max(0, Math.min(Integer.MAX_VALUE, Long.parseLong(number)))))
        .orElse(result);
  }

  private Optional<Shipment> own(Source content, OptionValues given) {
    Source source = given.applyTo(content, Options.READING);
    for (PlanImporter importer : importers()) {
      if (importer.holdsPlan(source)) {
        if (given
            .one(Options.PALLET)
            .filter(pallet -> !pallet.equalsIgnoreCase("none"))
            .isPresent()) {
          throw new BadInputException(
              source.name()
                  + " is planned already, and --pallet would change nothing in it. Leave that out,"
                  + " or solve it anew.");
        }
        return Optional.of(
            Shipment.of(
                importer.readPlan(source, application.read(content, given).withFixedBoxes())));
      }
      Optional<Fleet> fleet = importer.readFleet(application.prepare(content, given));
      if (fleet.isPresent()) {
        if (Options.all(Options.CHANGES, Options.FLEET, Options.PLACES, List.of(Options.TABLE))
            .stream()
            .anyMatch(given::has)) {
          throw new BadInputException(
              source.name()
                  + " is a fleet, whose plans are judged by their own orders. Leave out the options"
                  + " that change it, or give an order after it.");
        }
        // A container is a vehicle's, and must not take the place of a pallet's load space.
        boolean ofPallets = Shipment.of(fleet.get()).form() == Shipment.Form.PALLETS;
        return (ofPallets && given.has(Options.CONTAINER) ? importer.readFleet(content) : fleet)
            .map(Shipment::of);
      }
    }
    return Optional.empty();
  }

  private Optional<Shipment> judgedBy(Source content, Source other, OptionValues given) {
    Optional<Shipment> stored = asStored(content);
    if (stored.isEmpty()) {
      // Another tool's plan may lack its order. What else is wrong with the file, reading it
      // reports.
      return importers().stream()
          .filter(
              importer -> importer.holdsPlan(content) || importer.readFleet(content).isPresent())
          .findFirst()
          .map(
              importer ->
                  loose(
                      importer.readPlan(content, application.read(other, given).withFixedBoxes()),
                      content));
    }
    Shipment result = stored.get();
    Order order = application.readLike(result, other, given);
    boolean namesPallets =
        new Cargo(result.pallets()).ordered(order.problem().items()).pallets() > 0;
    Problem problem =
        namesPallets
            ? order.withFixedBoxes().toBuilder().withoutPallet().build()
            : order.isSheet() ? result.order(order.problem()).order() : order.withFixedBoxes();
    Shipment judged;
    if (result.pallets().isPresent() && !namesPallets) {
      if (problem.pallet().isEmpty() && given.has(Options.PALLET)) {
        throw new BadInputException(
            "The result has built pallets, and --pallet none asks for loose boxes. Leave that"
                + " out.");
      }
      boolean namesVehicle = !order.isSheet() || Vehicles.firstContainer(given).isPresent();
      judged =
          Application.about(
              other.name(),
              () -> new CartonOrder(solver(), result, problem, namesVehicle).judged());
    } else if (result.fleet().isPresent()) {
      judged =
          Shipment.of(result.fleet().get().toBuilder().problem(solver().resolve(problem)).build());
    } else {
      return Optional.of(
          loose(
              result.plan(1).toBuilder().problem(problem).fill(result.plan(1).fill()).build(),
              content));
    }
    return Optional.of(
        order
            .shipment()
            .places()
            .flatMap(
                places ->
                    judged
                        .fleet()
                        .map(
                            fleet ->
                                Shipment.of(
                                    fleet.toBuilder()
                                        .routing(
                                            places.forStops(judged.cargo()), fleet.timetables())
                                        .build())))
            .orElse(judged));
  }

  /** Returns a plan that is judged by an order of just what it loads. */
  private static Shipment loose(Plan plan, Source content) {
    Cargo cargo = new Cargo(plan.pallets());
    if (cargo.hasPallets() && cargo.ordered(plan.problem().items()).pallets() == 0) {
      throw new BadInputException(
          content.name()
              + " has built pallets but, like a stream's plan, no \"problem\" that lists them, so"
              + " an order of cartons cannot judge it. Give the plan that solve writes with -o.");
    }
    if (plan.problem().pallet().isPresent()) {
      throw new BadInputException(
          content.name()
              + " holds no built pallets, and the order has a pallet. To judge its boxes as loose"
              + " ones, give --pallet none.");
    }
    return Shipment.of(plan);
  }

  /** Returns the result in a source as it is stored, if it holds one that can be read so. */
  Optional<Shipment> asStored(Source source) {
    try {
      return whole(source);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private Optional<Shipment> whole(Source source) {
    return importers().stream()
        .flatMap(
            importer ->
                importer.holdsPlan(source)
                    ? Stream.of(Shipment.of(importer.readPlan(source)))
                    : importer.readFleet(source).stream().map(Shipment::of))
        .findFirst();
  }

  private List<PlanImporter> importers() {
    return application.formats().all(PlanImporter.class);
  }

  private Solver solver() {
    return application.services().solver();
  }

  /** Reads a result that must be there, valid or not, as it is stored. */
  public Shipment require(Source source) {
    return whole(source).orElseThrow(() -> holdsNoPlan(source));
  }

  /** Reads a result that must be there. */
  public Shipment require(Source source, Optional<Source> order, OptionValues given) {
    return read(source, order, given).orElseThrow(() -> holdsNoPlan(source));
  }

  private static BadInputException holdsNoPlan(Source source) {
    return new BadInputException(
        source.name() + " holds no plan. Give one that solve has made, in JSON.");
  }

  /** Reads a result, if the source holds one, and refuses one that fails its audit. */
  public Optional<Shipment> readValid(Source source, OptionValues given) {
    Optional<Shipment> result = read(source, Optional.empty(), given);
    List<Violation> violations =
        result.map(stored -> verify(stored, source.name())).orElse(List.of());
    if (violations.isEmpty()) {
      return result;
    }
    Shipment stored = result.orElseThrow();
    if (isOnlyUnchecked(stored)) {
      return Optional.of(marked(stored));
    }
    throw new BadInputException(
        source.name()
            + " is not a valid plan: "
            + violations.get(0).message()
            + " Run verify on it for every fault."
            + changedRules(stored).stream().map(note -> " " + note).collect(Collectors.joining()));
  }

  /** Reads a result that must be there, and valid. */
  public Shipment requireValid(Source source, OptionValues given) {
    return readValid(source, given).orElseThrow(() -> holdsNoPlan(source));
  }

  /** Returns whether nothing is wrong with a result but that some of its rules are not deployed. */
  public boolean isOnlyUnchecked(Shipment result) {
    return Faults.of(result, solver()).stream().allMatch(Faults::isUnchecked);
  }

  /** Returns whether all of a result's rules are deployed, as they must be to change it. */
  public boolean hasAllRules(Shipment result) {
    Catalog catalog = solver().catalog();
    return problems(result)
        .flatMap(problem -> Stream.of(problem.rules(), problem.container().kind().rules()))
        .flatMap(rules -> rules.keySet().stream())
        .distinct()
        .allMatch(rule -> catalog.versionOf(rule).isPresent());
  }

  /** Says of each bundle whose rules made a result, and that is now deployed in another version. */
  public List<String> changedRules(Shipment result) {
    Catalog catalog = solver().catalog();
    Map<String, Set<String>> byChange = new TreeMap<>();
    problems(result)
        .forEach(
            problem ->
                problem
                    .ruleVersions()
                    .forEach(
                        (rule, then) ->
                            catalog
                                .versionOf(rule)
                                .filter(now -> !now.equals(then))
                                .ifPresent(
                                    now ->
                                        byChange
                                            .computeIfAbsent(
                                                "The plan was made with "
                                                    + then
                                                    + ", and "
                                                    + now
                                                    + " is deployed",
                                                any -> new TreeSet<>())
                                            .add(rule))));
    return byChange.entrySet().stream()
        .map(change -> change.getKey() + ": " + String.join(", ", change.getValue()) + ".")
        .toList();
  }

  private static Stream<Problem> problems(Shipment result) {
    return result.fleet().map(Fleet::plans).orElseGet(() -> List.of(result.plan(1))).stream()
        .map(Plan::problem);
  }

  /** Does as {@link Faults#marked}. */
  public Shipment marked(Shipment result) {
    return Faults.marked(result, solver());
  }

  /** Audits a result, which complaints call by a name unless that is empty. */
  public List<Violation> verify(Shipment result, String name) {
    return Application.about(
        name,
        () ->
            result.fleet().map(solver()::verify).orElseGet(() -> solver().verify(result.plan(1))));
  }

  /** Tells why boxes were left, by item: of one item, or else of the first few. */
  public Map<String, String> explain(Shipment result, Optional<String> item) {
    Map<String, String> reasons = new LinkedHashMap<>();
    item.map(Stream::of)
        .orElseGet(() -> Cargo.unplaced(result).stream().limit(MOST_EXPLAINED).map(Leftover::item))
        .forEach(id -> reasons.put(id, new CartonTrace(result, solver()).explain(id)));
    return reasons;
  }

  /** Returns what writes a result that was read from a file, as the options for papers say. */
  public Content content(Shipment shown, Source file, OptionValues given) {
    return new Printing(application.services(), given)
        .content(
            shown,
            () ->
                given.has(Options.ONLY)
                    ? marked(require(file, Optional.empty(), given.without(Options.ONLY)))
                    : shown);
  }
}
