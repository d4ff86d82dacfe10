package ccl.io.list;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** What the spreadsheet formats share: which rows a plan, a fleet and an order become. */
public abstract class TableExporter implements Exporter {
  abstract void write(String title, List<List<Object>> rows, OutputStream out) throws IOException;

  @Override
  public final void write(Plan plan, OutputStream out) throws IOException {
    if (!plan.faults().isEmpty()) {
      throw new BadInputException(
          "The plan is not valid, so it has no loading list: "
              + plan.faults().get(0).message()
              + " Mend it, or save it as .html to see its faults.");
    }
    write(
        "Loading list",
        Tables.loadingList(List.of(plan), plan.left(), plan.problem().items(), false),
        out);
  }

  @Override
  public final void write(Fleet fleet, OutputStream out) throws IOException {
    List<Item> order =
        Stream.concat(fleet.problem().stream(), fleet.plans().stream().map(Plan::problem))
            .flatMap(problem -> problem.items().stream())
            .toList();
    write("Loading list", Tables.loadingList(fleet.plans(), fleet.left(), order, true), out);
  }

  @Override
  public final void write(Problem problem, OutputStream out) throws IOException {
    write("Order", Tables.order(problem), out);
  }
}
