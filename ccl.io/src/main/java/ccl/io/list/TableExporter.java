package ccl.io.list;

import ccl.api.io.Exporter;
import ccl.api.Fleet;
import java.io.IOException;
import java.util.List;
import java.io.OutputStream;
import ccl.api.Plan;
import ccl.api.Problem;

/** What the spreadsheet formats share: which rows a plan, a fleet and an order become. */
public abstract class TableExporter implements Exporter {
  abstract void write(String title, List<List<Object>> rows, OutputStream out) throws IOException;

  @Override
  public final void write(Plan plan, OutputStream out) throws IOException {
    write("Loading list", Tables.loadingList(List.of(plan), plan.left(), false), out);
  }

  @Override
  public final void write(Fleet fleet, OutputStream out) throws IOException {
    write("Loading list", Tables.loadingList(fleet.plans(), fleet.left(), true), out);
  }

  @Override
  public final void write(Problem problem, OutputStream out) throws IOException {
    write("Order", Tables.order(problem), out);
  }
}
