package ccl.runtime;

import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.routing.RoutingProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * A problem, with what is known of where it came from.
 *
 * @param name what goes before a complaint about it; empty for nothing
 * @param isSheet whether its format names no container, so that a bare size is in centimetres
 * @param routing its places and distances, if it was read for routing
 * @param start the plan of which its next search keeps as much as it can
 */
public record Order(
    Problem problem,
    String name,
    boolean isSheet,
    Optional<RoutingProblem> routing,
    Optional<Plan> start)
    implements Content {
  /** Creates an order that starts from no plan. */
  public Order(Problem problem, String name, boolean isSheet, Optional<RoutingProblem> routing) {
    this(problem, name, isSheet, routing, Optional.empty());
  }

  /** Returns the same order with another plan to start from, or none. */
  public Order startingFrom(Optional<Plan> plan) {
    return new Order(problem, name, isSheet, routing, plan);
  }

  /** Returns the same order with another problem. */
  public Order with(Problem changed) {
    return new Order(changed, name, isSheet, routing, start);
  }

  @Override
  public void write(Exporter exporter, OutputStream out) throws IOException {
    if (routing.isPresent()) {
      exporter.write(routing.get().cargo(problem), out);
    } else {
      exporter.write(problem, out);
    }
  }
}
