package ccl.shell.host;

import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Order;
import ccl.runtime.Result;
import java.util.Optional;

/**
 * An order as it stands in a session, with its plans. Immutable, so that undo can return to it.
 *
 * @param order its aboard and pinned boxes are those that count, whatever the plans say
 * @param result the plan or the fleet for the order as it is now
 * @param latest the plan whose steps and boxes the operator speaks of. It outlives a change of the
 *     order
 * @param start what the next search keeps as much of as it can: the latest plan at the last change
 */
public record Work(
    Order order,
    Origin origin,
    Optional<Result> result,
    Optional<Plan> latest,
    Optional<Plan> start) {
  /**
   * Forgets the order's name: it may differ from its file from now on, so complaints do not name
   * that.
   */
  public Work {
    order = new Order(order.problem(), "", order.isSheet(), Optional.empty());
  }

  /** Begins with an order that has no plan. */
  public static Work on(Order order, Origin origin) {
    return new Work(order, origin, Optional.empty(), Optional.empty(), Optional.empty());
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

  /** Changes the order, which outdates the plan and makes it the start of the next. */
  public Work changed(Problem problem) {
    return new Work(order.with(problem), origin, Optional.empty(), latest, latest);
  }

  /** Takes a plan that was changed by hand, with the order that it is for. */
  public Work edited(Problem problem, Plan plan) {
    return new Work(
        order.with(problem),
        origin,
        Optional.of(new Result.OfPlan(plan)),
        Optional.of(plan),
        Optional.of(plan));
  }

  /** Sets the start of the next search. */
  public Work startingFrom(Optional<Plan> plan) {
    return new Work(order, origin, result, latest, plan);
  }

  /** Takes a result. One that loads nothing does not take the place of the latest plan. */
  public Work solved(Result found) {
    if (found instanceof Result.OfPlan one) {
      return one.plan().placements().isEmpty()
          ? answered(found)
          : new Work(order, origin, Optional.of(found), Optional.of(one.plan()), start);
    }
    return new Work(order, origin, Optional.of(found), Optional.empty(), Optional.empty());
  }

  /** Takes a result that is an answer, and nothing to load a truck by. */
  public Work answered(Result found) {
    return new Work(order, origin, Optional.of(found), latest, start);
  }
}
