package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.runtime.Order;
import ccl.shell.edit.FixedBoxes;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.OrderText;
import java.util.ArrayList;
import java.util.List;

/**
 * A command that changes the loaded order. The aboard and pinned boxes are carried through it, and
 * the plan becomes the start of the next.
 */
abstract class OrderChange extends Action {

  /** Changes an order, which comes without its fixed boxes. */
  abstract Problem change(Session session, Order order);

  /** Says how the order stands after the change. */
  String report(Work changed) {
    return OrderText.describe(changed.problem(), changed.builtPallets());
  }

  @Override
  int run(Session session) {
    Work work = session.work();
    List<String> notes = new ArrayList<>();
    Order free = work.order().with(FixedBoxes.NONE.in(work.problem()));
    Problem changed = change(session, free);
    session.application().requireKnownNames(free.with(changed));
    List<String> known = review(session, free.problem()).warnings();
    review(session, changed).warnings().stream()
        .filter(warning -> !known.contains(warning))
        .forEach(warning -> notes.add("Warning: " + warning));
    changed = FixedBoxes.of(work.problem()).carryTo(changed, work.latest(), notes::add);
    List<String> broken =
        faultsAboard(session, work.problem()).stream().map(Violation::rule).toList();
    faultsAboard(session, changed).stream()
        .filter(fault -> !broken.contains(fault.rule()))
        .findFirst()
        .ifPresent(
            fault ->
                notes.add(
                    "Warning: the boxes that are aboard now break "
                        + fault.rule()
                        + ": "
                        + fault.message()
                        + " Take steps off with: at step N, or say: undo"));
    session.work(work.changed(changed));

    session.print(report(session.work()));
    notes.forEach(session::print);
    if (work.isCurrent()) {
      session.print(
          "The plan is now out of date. "
              + (session.work().start().isPresent()
                  ? "solve keeps as much of it as it can."
                  : changed.pallet().isPresent()
                      ? "solve builds and loads the pallets anew."
                      : "solve loads the boxes anew."));
    }
    return 0;
  }

  /** Leaves out the faults of the whole load, such as its balance, which further boxes may mend. */
  private static List<Violation> faultsAboard(Session session, Problem problem) {
    return problem.aboard().isEmpty()
        ? List.of()
        : review(session, problem.toBuilder().pinned(List.of()).build()).faults().stream()
            .filter(fault -> fault.step() > 0)
            .toList();
  }

  /**
   * Judges the boxes aboard by themselves. An order whose rule is undeployed cannot be judged, and
   * must still be open to mending.
   */
  private static Plan review(Session session, Problem problem) {
    Plan aboard = Plan.builder(problem).placements(problem.aboard()).build();
    try {
      return session.solver().review(aboard);
    } catch (BadInputException e) {
      return aboard;
    }
  }
}
