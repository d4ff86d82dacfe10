package ccl.web.service;

import ccl.runtime.option.Option;
import java.util.List;
import java.util.function.Function;

/**
 * A path that takes a body.
 *
 * @param options the parameters that it takes
 */
record Endpoint(List<Option<?>> options, Function<Request, Reply> work) {}
