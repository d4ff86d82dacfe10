package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.runtime.Result;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.Summary;
import java.util.Optional;

/** A command that changes the latest plan, or which of its boxes are fixed. */
abstract class PlanChange extends Action {
  /** Tells the operator what {@link Work#onItsPallets} has done. */
  static final String ON_PALLETS =
      "From now on the order's lines are these pallets as they are built, and solve moves them"
          + " whole. undo, or loading the order again, returns to the cartons.";

  /** Does the command's work, on an order whose lines are the plan's boxes. */
  abstract int change(Session session);

  @Override
  final int run(Session session) {
    Work before = session.work();
    if (before.problem().pallet().isEmpty() || before.latest().isEmpty()) {
      return change(session);
    }
    Work onPallets = before.onItsPallets();
    session.work(onPallets);
    try {
      return change(session);
    } finally {
      // A command that was refused, or that only asked, leaves the cartons as the order.
      if (session.work().equals(onPallets)) {
        session.work(before);
      } else {
        session.print(ON_PALLETS);
      }
    }
  }

  /** Returns the plan whose steps and boxes the operator speaks of. */
  static Plan latest(Session session) {
    return session
        .work()
        .latest()
        .orElseThrow(
            () ->
                new BadInputException("There is no plan for one vehicle to speak of. Run: solve"));
  }

  /**
   * Fixes other boxes of the latest plan, whose numbers stay as they are. Returns the plan as it
   * then is.
   */
  static Plan fix(Session session, FixedBoxes fixed) {
    Work work = session.work();
    Problem problem =
        fixed.carryTo(work.problem(), Optional.of(fixed.in(latest(session))), session::print);
    Plan plan = FixedBoxes.of(problem).in(latest(session));
    if (work.isCurrent()) {
      plan = session.application().stored().marked(new Result.OfPlan(plan)).plans().get(0);
      session.work(work.edited(problem, plan));
    } else {
      session.work(work.edited(problem, plan).changed(problem));
    }
    return plan;
  }

  /** Prints a plan's faults, if it has any. */
  static void printFaults(Session session, Plan plan) {
    if (!plan.faults().isEmpty()) {
      session.print(Summary.faults(plan.faults()));
    }
  }
}
