package ccl.shell.command;

import ccl.api.Plan;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.Edited;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.Summary;

/** A command that edits the load of the only vehicle, or of the chosen one. */
abstract class PlanChange extends Action {
  /** Returns the plan that the crew has in hand, which may be for an earlier order. */
  static Plan latest(Session session) {
    Work work = session.work();
    return work.shipment().plan(work.trip().number());
  }

  /** Makes an edit, and keeps the result. */
  static Edited edit(Session session, Edit edit) {
    Work work = session.work();
    Edited edited = session.editor().apply(work.shipment(), work.vehicle(), edit);
    session.work(work.changed(edited.shipment()));
    return edited;
  }

  static void printFaults(Session session, Plan plan) {
    if (!plan.faults().isEmpty()) {
      session.print(Summary.faults(plan.faults()));
    }
  }
}
