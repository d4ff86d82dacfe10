package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.io.PlanImporter;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the plan or the fleet in a file, and judges it. */
public record StoredResults(Application application) {
  private static final int MOST_EXPLAINED = 20;

  /**
   * Reads a result, if the source holds one. The options change a plan's order.
   *
   * @param order another order, by which a plan is to be judged
   */
  public Optional<Result> read(Source content, Optional<Source> order, OptionValues given) {
    Source source = order.isPresent() ? content : given.applyTo(content, Options.READING);
    Optional<Result> byCartons =
        order.flatMap(
            cartons ->
                withPallets(content).flatMap(stored -> judgedByCartons(stored, cartons, given)));
    if (byCartons.isPresent()) {
      return byCartons;
    }
    for (PlanImporter importer : application.formats().all(PlanImporter.class)) {
      if (importer.holdsPlan(source)) {
        Problem problem =
            application
                .read(
                    order.orElse(content),
                    given,
                    () -> Optional.of(containerOf(importer.readPlan(source).problem())))
                .problem();
        Plan plan = importer.readPlan(source, problem);
        Cargo cargo = new Cargo(plan.pallets());
        if (order.isPresent()
            && cargo.hasPallets()
            && cargo.ordered(problem.items()).pallets() == 0) {
          throw new BadInputException(
              source.name()
                  + " has built pallets but, like a stream's plan, no \"problem\" that lists them,"
                  + " so an order of cartons cannot judge it. Give the plan that solve writes with"
                  + " -o.");
        }
        if (problem.pallet().isPresent() && (order.isPresent() || given.has(Options.PALLET))) {
          throw new BadInputException(
              source.name()
                  + " holds no built pallets, and the order has a pallet. To judge its boxes as"
                  + " loose ones, give --pallet none.");
        }
        return Optional.of(new Result.OfPlan(plan));
      }
      Optional<Fleet> fleet =
          importer.readFleet(order.isPresent() ? content : application.prepare(content, given));
      if (fleet.isPresent()) {
        if (order.isPresent() && fleet.get().distance().isPresent()) {
          return Optional.of(
              new Result.OfFleet(
                  judgedBy(fleet.get(), application.readRouting(order.get(), given))));
        }
        if (order.isPresent()
            || Options.all(Options.CHANGES, Options.FLEET, Options.PLACES, List.of(Options.TABLE))
                .stream()
                .anyMatch(given::has)) {
          throw new BadInputException(
              source.name()
                  + " is a fleet, whose plans are judged by their own orders. Leave out the order"
                  + " and the options that change it.");
        }
        // A container is a vehicle's, and must not take the place of a pallet's load space.
        boolean ofPallets = new Result.OfFleet(fleet.get()).isPalletsAlone();
        return (ofPallets && given.has(Options.CONTAINER) ? importer.readFleet(content) : fleet)
            .map(Result.OfFleet::new);
      }
    }
    return Optional.empty();
  }

  /** Returns the result in a source as it is stored, if it has built pallets. */
  public Optional<Result> withPallets(Source source) {
    try {
      return read(source, Optional.empty(), new OptionValues(List.of(), any -> List.of()))
          .filter(result -> result.pallets().isPresent());
    } catch (BadInputException e) {
      // Another tool's plan may lack its order. What else is wrong, the reading proper reports.
      return Optional.empty();
    }
  }

  /** Gives nothing if the order's items are the built pallets, by which a plan is judged as any. */
  private Optional<Result> judgedByCartons(Result stored, Source source, OptionValues given) {
    Problem own = stored.problem();
    Order order = application.read(source, given, () -> Optional.of(containerOf(own)));
    Problem problem = order.problem();
    if (problem.pallet().isEmpty()
        && new Cargo(stored.pallets()).ordered(problem.items()).pallets() > 0) {
      return Optional.empty();
    }
    if (problem.pallet().isEmpty() && given.has(Options.PALLET)) {
      throw new BadInputException(
          "The result has built pallets, and --pallet none asks for loose boxes. Leave that out.");
    }
    boolean namesVehicle = !order.isSheet() || Vehicles.firstContainer(given).isPresent();
    return Optional.of(
        Application.about(
            source.name(),
            () ->
                new CartonOrder(application.services().solver(), stored, problem, namesVehicle)
                    .judged()));
  }

  /** Returns a routed fleet with another order in place of its own. */
  private Fleet judgedBy(Fleet fleet, Order order) {
    // Only rules that are written out are compared, and any answer has them so.
    Problem writtenOut = application.run(Operation.CHECK, order, Budget.ofEffort(1)).problem();
    Fleet.Builder judged =
        Fleet.builder()
            .plans(fleet.plans())
            .left(fleet.left())
            .problem(writtenOut)
            .routing(order.routing().orElseThrow().cargo(writtenOut), fleet.timetables());
    fleet.distance().ifPresent(judged::distance);
    fleet.cost().ifPresent(judged::cost);
    return judged.build();
  }

  private static Preset containerOf(Problem problem) {
    return new Preset("", "", problem.container(), Optional.of(problem.units()));
  }

  /** Reads a result that must be there. */
  public Result require(Source source, Optional<Source> order, OptionValues given) {
    return read(source, order, given).orElseThrow(() -> holdsNoPlan(source));
  }

  private static BadInputException holdsNoPlan(Source source) {
    return new BadInputException(
        source.name() + " holds no plan. Give one that solve has made, in JSON.");
  }

  /** Reads a result, if the source holds one, and refuses one that fails its audit. */
  public Optional<Result> readValid(Source source, OptionValues given) {
    Optional<Result> result = read(source, Optional.empty(), given);
    List<Violation> violations =
        result.map(stored -> verify(stored, source.name())).orElse(List.of());
    if (!violations.isEmpty()) {
      throw new BadInputException(
          source.name()
              + " is not a valid plan: "
              + violations.get(0).message()
              + " Run verify on it for every fault.");
    }
    return result;
  }

  /** Reads a result that must be there, and valid. */
  public Result requireValid(Source source, OptionValues given) {
    return readValid(source, given).orElseThrow(() -> holdsNoPlan(source));
  }

  /** Reads one vehicle's plan, valid or not. */
  public Plan requirePlan(Source source) {
    if (require(source, Optional.empty(), new OptionValues(List.of(), any -> List.of()))
        instanceof Result.OfPlan one) {
      return one.plan();
    }
    throw new BadInputException(
        source.name()
            + " is a fleet, and a change starts from one vehicle's plan. Give one that solve has"
            + " made.");
  }

  /**
   * Returns a stored result with its faults, and its boxes in the order that they had.
   *
   * @throws BadInputException if it is a fleet that has any, as they may lie between its plans
   */
  public Result marked(Result result) {
    List<Finding> faults =
        result instanceof Result.OfFleet several
            ? application.services().solver().audit(several.fleet())
            : application.services().solver().audit(result.plans().get(0));
    if (faults.isEmpty()) {
      return result;
    }
    if (result instanceof Result.OfPlan one) {
      return new Result.OfPlan(
          one.plan().toBuilder()
              .verdict(Verdict.UNKNOWN)
              .notices(List.of())
              .faults(List.of())
              .report(faults)
              .build());
    }
    throw new BadInputException(
        "The fleet is not valid: " + faults.get(0).text() + " Run verify on it for every fault.");
  }

  /** Audits a result, which complaints call by a name unless that is empty. */
  public List<Violation> verify(Result result, String name) {
    return Application.about(name, () -> result.verify(application.services().solver()));
  }

  /** Tells why boxes were left, by item: of one item, or else of the first few. */
  public Map<String, String> explain(Result result, Optional<String> item) {
    Map<String, String> reasons = new LinkedHashMap<>();
    item.map(Stream::of)
        .orElseGet(() -> result.unplaced().stream().limit(MOST_EXPLAINED).map(Leftover::item))
        .forEach(
            id ->
                reasons.put(
                    id, new CartonTrace(result, application.services().solver()).explain(id)));
    return reasons;
  }
}
