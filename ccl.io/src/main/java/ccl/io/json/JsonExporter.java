package ccl.io.json;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.routing.RoutingProblem;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Writes a JSON file that stands alone and that a person can read. */
@Component
public class JsonExporter implements Exporter {
  interface Writing {
    void to(JsonGenerator json) throws IOException;
  }

  @Override
  public String ending() {
    return "json";
  }

  /** Whether this is a file of its own, and not a line of a stream. */
  boolean standsAlone() {
    return true;
  }

  @Override
  public final void write(Plan plan, OutputStream out) throws IOException {
    write(out, json -> PlanJson.write(plan, standsAlone(), json));
  }

  @Override
  public final void write(Problem problem, OutputStream out) throws IOException {
    write(out, json -> ProblemWriter.write(problem, json));
  }

  @Override
  public final void write(Fleet fleet, OutputStream out) throws IOException {
    write(out, json -> FleetJson.write(fleet, json));
  }

  @Override
  public final void write(RoutingProblem problem, OutputStream out) throws IOException {
    write(out, json -> ProblemWriter.write(problem.cargo(), Optional.of(problem), json));
  }

  final void write(OutputStream out, Writing writing) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      if (standsAlone()) {
        json.setPrettyPrinter(new Layouts());
      }
      writing.to(json);
      json.writeRaw('\n');
    }
  }
}
