package ccl.api.io;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.routing.RoutingProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes plans in one format. A stateless service, deployed as a rule is. */
@ConsumerType
public interface Exporter {
  /** Returns the file ending that picks this format, in lower case and without the dot. */
  String ending();

  /** Writes a plan, and leaves the stream open. */
  void write(Plan plan, OutputStream out) throws IOException;

  /**
   * Writes a problem that has no plan, and leaves the stream open.
   *
   * @throws BadInputException if the format holds plans alone
   */
  default void write(Problem problem, OutputStream out) throws IOException {
    throw new BadInputException(
        "A ." + ending() + " file shows a plan, and this is a problem. Solve it first.");
  }

  /**
   * Writes a fleet, and leaves the stream open.
   *
   * @throws BadInputException if the format holds one plan alone
   */
  default void write(Fleet fleet, OutputStream out) throws IOException {
    throw new BadInputException(
        "A ." + ending() + " file cannot hold several vehicles. Choose another ending.");
  }

  /** Writes a problem with its places, or its cargo alone if the format has no room for them. */
  default void write(RoutingProblem problem, OutputStream out) throws IOException {
    write(problem.cargo(), out);
  }

  /**
   * Returns an exporter that writes as some options say, and ignores those that it does not know.
   * ccl gives {@code lang} with {@code phrases}, which is the text of that language's file; {@code
   * date}; and {@code print}, whose values are parted by commas. Each is as on the command line.
   */
  default Exporter with(Map<String, String> options) {
    return this;
  }
}
