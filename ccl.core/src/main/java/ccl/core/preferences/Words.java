package ccl.core.preferences;

import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the notices say alike. */
final class Words {
  private Words() {}

  static String stop(Problem problem, int stop) {
    return problem.route().isEmpty() ? "stop " + stop : problem.stopName(stop);
  }

  /** Writes a length in metres, to a tenth, or a short one in centimetres. */
  static String length(Scale scale, double ticks) {
    double metres = ticks * scale.metresPerTick;
    return metres < 1
        ? Math.round(100 * metres) + " cm"
        : Numbers.format(Math.rint(10 * metres) / 10) + " m";
  }

  /** Returns the boxes that pass a test, item by item. */
  static Collection<List<Box>> byItem(Load load, IntPredicate test) {
    return IntStream.range(0, load.size())
        .filter(test)
        .mapToObj(load::box)
        .collect(Collectors.groupingBy(Box::itemIndex, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
