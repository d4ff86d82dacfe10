package ccl.routing.router;

import ccl.api.internal.search.Clock;
import java.util.List;

/**
 * What the router's threads share.
 *
 * @param stops those that some vehicle can serve
 */
record Shared(Network network, RoutePool pool, Best best, Clock clock, List<Integer> stops) {}
