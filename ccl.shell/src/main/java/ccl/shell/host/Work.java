package ccl.shell.host;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Cargo;
import ccl.runtime.Order;
import ccl.runtime.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An order as it stands in a session, with its plans. Immutable, so that undo can return to it.
 *
 * @param order its aboard and pinned boxes are those that count, whatever the plans say
 * @param result the plan or the fleet for the order as it is now
 * @param latest the plan whose steps and boxes the operator speaks of. It outlives a change of the
 *     order
 * @param start what the next search keeps as much of as it can: the latest plan at the last change
 * @param builtPallets how the order's lines are built, if they are pallets. It outlives the plans
 */
public record Work(
    Order order,
    Origin origin,
    Optional<Result> result,
    Optional<Plan> latest,
    Optional<Plan> start,
    Optional<Fleet> builtPallets) {
  /**
   * Forgets the order's name: it may differ from its file from now on, so complaints do not name
   * that.
   */
  public Work {
    order = new Order(order.problem(), "", order.isSheet(), Optional.empty());
    // Pallets are built anew by each search, so no earlier one has a place to keep.
    start = order.problem().pallet().isPresent() ? Optional.empty() : start;
    List<Item> lines = order.problem().items();
    builtPallets =
        Stream.of(result.flatMap(Result::pallets), latest.flatMap(Plan::pallets), builtPallets)
            .filter(built -> built.isPresent() && new Cargo(built).ordered(lines).pallets() > 0)
            .flatMap(Optional::stream)
            .findFirst();
  }

  /** Begins with an order that has no plan. */
  public static Work on(Order order, Origin origin) {
    return new Work(
        order, origin, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Returns the order's problem. */
  public Problem problem() {
    return order.problem();
  }

  /** Returns whether the latest plan is the one for the order as it is now. */
  public boolean isCurrent() {
    return result.orElse(null) instanceof Result.OfPlan one
        && latest.equals(Optional.of(one.plan()));
  }

  /** Says how the order's lines are built. */
  public Work builtAs(Optional<Fleet> pallets) {
    return new Work(order, origin, result, latest, start, pallets);
  }

  /**
   * Makes the pallets and loose boxes of the plan the order, in place of the cartons, so that they
   * can be fixed and moved.
   */
  public Work onItsPallets() {
    if (!isCurrent()) {
      throw new BadInputException(
          "There is no plan for one vehicle with pallets built for the order as it is now. Run:"
              + " solve"
              + (latest.isPresent() ? ", or go back to the last one with: undo" : ""));
    }
    // The file's lines are no longer the order's, so loading it again is no edit.
    Origin asPlan =
        new Origin(origin.file(), origin.content(), origin.options(), origin.isSheet(), true);
    return new Work(
        order.with(latest.orElseThrow().problem()), asPlan, result, latest, start, builtPallets);
  }

  /**
   * Changes the order, which outdates the plan and makes it the start of the next. A plan of
   * pallets says nothing of the same boxes loose, nor the other way round.
   */
  public Work changed(Problem problem) {
    Optional<Plan> kept =
        latest.filter(any -> problem.pallet().isPresent() == problem().pallet().isPresent());
    return new Work(order.with(problem), origin, Optional.empty(), kept, kept, builtPallets);
  }

  /** Takes a plan that was changed by hand, with the order that it is for. */
  public Work edited(Problem problem, Plan plan) {
    return new Work(
        order.with(problem),
        origin,
        Optional.of(new Result.OfPlan(plan)),
        Optional.of(plan),
        Optional.of(plan),
        builtPallets);
  }

  /** Sets the start of the next search. */
  public Work startingFrom(Optional<Plan> plan) {
    return new Work(order, origin, result, latest, plan, builtPallets);
  }

  /** Takes a result. One that loads nothing does not take the place of the latest plan. */
  public Work solved(Result found) {
    if (found instanceof Result.OfPlan one) {
      return one.plan().placements().isEmpty()
          ? answered(found)
          : new Work(
              order, origin, Optional.of(found), Optional.of(one.plan()), start, builtPallets);
    }
    return new Work(
        order, origin, Optional.of(found), Optional.empty(), Optional.empty(), builtPallets);
  }

  /** Takes a result that is an answer, and nothing to load a truck by. */
  public Work answered(Result found) {
    return new Work(order, origin, Optional.of(found), latest, start, builtPallets);
  }
}
