package ccl.routing.router;

import java.util.List;

/**
 * What the router's threads share.
 *
 * @param stops those that some vehicle can serve
 */
record Shared(Network network, RoutePool pool, Best best, Pace pace, List<Integer> stops) {}
