package ccl.pallets;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.pallets.HeightChoice.Loading;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The ways to load pallets, each with what makes one result better than another. */
final class Loadings {
  /** Sums of values that differ by less than this share are the same. */
  private static final double NOISE = 1e-9;

  private Loadings() {}

  /** One container, with as much value as it takes, or with all or nothing. */
  record OneVehicle(Solver solver, boolean onlyChecks) implements Loading<Plan> {
    @Override
    public Plan load(Problem cargo, Budget budget) {
      return onlyChecks ? solver.check(cargo, budget) : solver.solve(cargo, budget);
    }

    @Override
    public boolean isBest(Plan plan) {
      return plan.left().isEmpty();
    }

    @Override
    public boolean gainsByTime(Plan plan) {
      return !onlyChecks || plan.verdict() == Verdict.UNKNOWN;
    }

    @Override
    public int compare(Plan one, Plan other) {
      return byLeft(one.problem(), one.left(), other.problem(), other.left());
    }
  }

  /** The fewest vehicles, or the cheapest. */
  record SeveralVehicles(Solver solver) implements Loading<Fleet> {
    @Override
    public Fleet load(Problem cargo, Budget budget) {
      return solver.pack(cargo, budget);
    }

    @Override
    public boolean isBest(Fleet fleet) {
      Problem cargo = fleet.problem().orElseThrow();
      double weight =
          cargo.items().stream().mapToDouble(item -> item.weight() * item.quantity()).sum();
      return fleet.left().isEmpty()
          && cargo.vehicles().size() <= 1
          && fleet.plans().size() <= Math.max(1, Math.ceil(weight / payload(cargo)));
    }

    private static double payload(Problem cargo) {
      return (cargo.vehicles().isEmpty() ? cargo.container() : cargo.vehicles().get(0).container())
          .maxWeight();
    }

    @Override
    public boolean gainsByTime(Fleet fleet) {
      return true;
    }

    @Override
    public int compare(Fleet one, Fleet other) {
      int byLeft =
          byLeft(
              one.problem().orElseThrow(), one.left(), other.problem().orElseThrow(), other.left());
      return byLeft != 0 ? byLeft : less(cost(one), cost(other));
    }

    private static double cost(Fleet fleet) {
      return fleet.cost().orElse(fleet.plans().size());
    }
  }

  private static int byLeft(
      Problem one, List<Leftover> left, Problem other, List<Leftover> otherLeft) {
    return left.isEmpty() != otherLeft.isEmpty()
        ? (left.isEmpty() ? 1 : -1)
        : less(value(one, left), value(other, otherLeft));
  }

  private static double value(Problem cargo, List<Leftover> left) {
    Map<String, Double> values =
        cargo.items().stream()
            .collect(Collectors.toMap(Item::id, item -> item.value().orElse(item.volume())));
    return left.stream()
        .mapToDouble(entry -> entry.quantity() * values.getOrDefault(entry.item(), 0.0))
        .sum();
  }

  /** Returns 1 if the first is less, -1 if it is more, and else 0. */
  private static int less(double one, double other) {
    return Math.abs(one - other) <= NOISE * Math.max(one, other) ? 0 : Double.compare(other, one);
  }
}
