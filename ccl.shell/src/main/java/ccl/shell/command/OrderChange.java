package ccl.shell.command;

import ccl.api.shipment.Shipment;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.edit.Edit;
import ccl.runtime.edit.Edited;
import ccl.runtime.option.OptionValues;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.OrderText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A command that edits the loaded order. */
abstract class OrderChange extends Action {
  /** Returns the edits, which are made in turn. */
  abstract List<Edit> edits(Session session, Order order);

  /** Returns what to print of the changed order; nothing if the edits' own notes say enough. */
  String report(Work changed) {
    return OrderText.describe(changed.shipment());
  }

  /** Returns the work that the edits start from. */
  Work start(Session session) {
    return session.work();
  }

  /** Returns the edit that gives an order one value of an option. */
  static List<Edit> setting(
      Session session, Order order, ccl.runtime.option.Option<?> option, String value) {
    return List.of(
        new Edit.SetOrder(
            session.application().change(order, OptionValues.of(option, value)).problem()));
  }

  @Override
  int run(Session session) {
    Work work = start(session);
    Shipment shipment = work.shipment();
    List<String> notes = new ArrayList<>();
    for (Edit edit : edits(session, work.order())) {
      Edited edited = session.editor().apply(shipment, work.vehicle(), edit);
      shipment = edited.shipment();
      notes.addAll(edited.notes());
    }
    Work changed = work.changed(shipment);
    session.work(changed);
    Stream.concat(Stream.of(report(changed)), notes.stream())
        .filter(text -> !text.isEmpty())
        .forEach(session::print);
    if (work.isCurrent() && work.hasLoads()) {
      session.print(
          "The plan is now out of date. "
              + Operation.making(shipment.form()).word()
              + (changed.hasLoads()
                  ? " keeps as much of it as it can."
                  : " loads the boxes anew."));
    }
    return 0;
  }
}
