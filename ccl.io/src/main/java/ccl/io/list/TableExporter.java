package ccl.io.list;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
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
import java.util.Optional;
import java.util.stream.Stream;

/** What the spreadsheet formats share: which rows a plan, a fleet and an order become. */
public abstract class TableExporter implements Exporter {
  abstract void write(List<Table> tables, OutputStream out) throws IOException;

  @Override
  public final void write(Plan plan, OutputStream out) throws IOException {
    if (!plan.faults().isEmpty()) {
      throw new BadInputException(
          "The plan is not valid, so it has no loading list: "
              + plan.faults().get(0).message()
              + " Mend it, or save it as .html to see its faults.");
    }
    List<List<Object>> rows =
        Tables.loadingList(List.of(plan), plan.left(), plan.problem().items(), false, List.of());
    write(tables(rows, plan.pallets(), List.of(plan), plan.left()), out);
  }

  @Override
  public final void write(Fleet fleet, OutputStream out) throws IOException {
    if (isPallets(fleet)) {
      write(List.of(OrderLines.of(fleet), CartonPlaces.of(fleet)), out);
      return;
    }
    List<Item> order =
        Stream.concat(fleet.problem().stream(), fleet.plans().stream().map(Plan::problem))
            .flatMap(problem -> problem.items().stream())
            .toList();
    List<List<Object>> rows =
        Tables.loadingList(fleet.plans(), fleet.left(), order, true, arrivals(fleet));
    write(tables(rows, fleet.pallets(), fleet.plans(), fleet.left()), out);
  }

  private static List<Table> tables(
      List<List<Object>> loadingList,
      Optional<Fleet> pallets,
      List<Plan> vehicles,
      List<Leftover> left) {
    List<Table> tables = new ArrayList<>(List.of(new Table("Loading list", loadingList)));
    pallets
        .filter(TableExporter::isPallets)
        .ifPresent(built -> tables.add(OrderLines.of(built, vehicles, left)));
    return tables;
  }

  static boolean isPallets(Fleet fleet) {
    return fleet.problem().flatMap(Problem::pallet).isPresent();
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
    write(List.of(new Table("Order", Tables.order(problem))), out);
  }
}
