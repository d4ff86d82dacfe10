package ccl.api.routing;

import ccl.api.io.Source;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads routing problems in one format. A stateless service, deployed as a rule is. */
@ConsumerType
public interface RoutingImporter {
  /** Says from its name and its start whether a source is meant to be in this format. */
  boolean holdsRouting(Source source);

  /** Reads the problem, or throws {@link ccl.api.BadInputException}. */
  RoutingProblem readRouting(Source source);
}
