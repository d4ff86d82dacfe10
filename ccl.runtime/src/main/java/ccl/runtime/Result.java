package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Violation;
import ccl.api.io.Exporter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a search gives: one plan, or a fleet of them. */
public sealed interface Result extends Content {
  /** Returns the plan of each vehicle. */
  List<Plan> plans();

  /** Returns the whole order. */
  Problem problem();

  /** Returns what is in no vehicle. */
  List<Leftover> left();

  /** Returns the built pallets: those that it loads, or itself if it is of pallets alone. */
  Optional<Fleet> pallets();

  /** Returns whether its plans are of pallets, and not of vehicles. */
  default boolean isPalletsAlone() {
    return this instanceof OfFleet several
        && several.fleet().problem().flatMap(Problem::pallet).isPresent();
  }

  /** Returns what is left, but for what was never meant for a pallet where no vehicle is loaded. */
  default List<Leftover> unplaced() {
    if (!isPalletsAlone()) {
      return left();
    }
    Set<String> asIs =
        problem().items().stream()
            .filter(Item::travelsAsIs)
            .map(Item::id)
            .collect(Collectors.toSet());
    return left().stream().filter(left -> !asIs.contains(left.item())).toList();
  }

  /** Audits it. */
  List<Violation> verify(Solver solver);

  /** Tells why boxes of an item are left. */
  String explain(Solver solver, String item);

  /** One vehicle. */
  record OfPlan(Plan plan) implements Result {
    @Override
    public List<Plan> plans() {
      return List.of(plan);
    }

    @Override
    public Problem problem() {
      return plan.problem();
    }

    @Override
    public List<Leftover> left() {
      return plan.left();
    }

    @Override
    public Optional<Fleet> pallets() {
      return plan.pallets();
    }

    @Override
    public List<Violation> verify(Solver solver) {
      return solver.verify(plan);
    }

    @Override
    public String explain(Solver solver, String item) {
      return solver.explain(plan, item);
    }

    @Override
    public void write(Exporter exporter, OutputStream out) throws IOException {
      exporter.write(plan, out);
    }
  }

  /** Several vehicles. */
  record OfFleet(Fleet fleet) implements Result {
    @Override
    public List<Plan> plans() {
      return fleet.plans();
    }

    @Override
    public Problem problem() {
      return fleet
          .problem()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "The fleet does not hold its order. Use verify or export on its file."));
    }

    @Override
    public List<Leftover> left() {
      return fleet.left();
    }

    @Override
    public Optional<Fleet> pallets() {
      return isPalletsAlone() ? Optional.of(fleet) : fleet.pallets();
    }

    @Override
    public List<Violation> verify(Solver solver) {
      return solver.verify(fleet);
    }

    @Override
    public String explain(Solver solver, String item) {
      return left().stream()
          .filter(left -> left.item().equals(item))
          .map(left -> left.quantity() + " left: " + left.reason() + ".")
          .findFirst()
          .orElse("No box of that name is left.");
    }

    @Override
    public void write(Exporter exporter, OutputStream out) throws IOException {
      exporter.write(fleet, out);
    }
  }
}
