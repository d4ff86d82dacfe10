package ccl.io.list;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Tables.loadingList(List.of(plan), plan.left(), plan.problem().items(), false, List.of()),
        out);
  }

  @Override
  public final void write(Fleet fleet, OutputStream out) throws IOException {
    List<Item> order =
        Stream.concat(fleet.problem().stream(), fleet.plans().stream().map(Plan::problem))
            .flatMap(problem -> problem.items().stream())
            .toList();
    write(
        "Loading list",
        Tables.loadingList(fleet.plans(), fleet.left(), order, true, arrivals(fleet)),
        out);
  }

  private static List<Map<String, String>> arrivals(Fleet fleet) {
    List<Map<String, String>> arrivals = new ArrayList<>();
    fleet
        .routing()
        .filter(RoutingProblem::hasTimes)
        .ifPresent(
            routing -> {
              for (Timetable timetable : fleet.timetables()) {
                Map<String, String> byStop = new HashMap<>();
                timetable
                    .visits()
                    .forEach(
                        visit -> byStop.put(visit.stop(), routing.formatTime(visit.arrival())));
                arrivals.add(byStop);
              }
            });
    return arrivals;
  }

  @Override
  public final void write(Problem problem, OutputStream out) throws IOException {
    write("Order", Tables.order(problem), out);
  }
}
