package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.routing.RoutingProblem;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/**
 * Writes the distances and travel times of a routing problem as OSRM's {@code table} service does.
 */
@Component
public final class OsrmExporter implements Exporter {
  @Override
  public String ending() {
    return "osrm.json";
  }

  @Override
  public void write(Plan plan, OutputStream out) {
    throw noPlaces();
  }

  @Override
  public void write(Problem problem, OutputStream out) {
    throw noPlaces();
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    write(fleet.routing().orElseThrow(OsrmExporter::noPlaces), out);
  }

  @Override
  public void write(RoutingProblem problem, OutputStream out) throws IOException {
    new JsonExporter().write(out, json -> OsrmTable.write(problem, json));
  }

  private static BadInputException noPlaces() {
    return new BadInputException(
        "A .osrm.json file is a table of distances, and this has no places. Give an order with a"
            + " depot and stops, or what route made of it.");
  }
}
