package ccl.exact.mip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A mixed integer programme to maximise. Variables are 0 or more, and those that are not binary are
 * continuous.
 */
final class Programme {
  /** A constraint: its terms, then {@code <=}, {@code >=} or {@code =}, then its bound. */
  record Row(String name, Map<String, Double> terms, String sense, double bound) {}

  final List<String> comments = new ArrayList<>();
  final Map<String, Double> objective = new LinkedHashMap<>();
  final List<Row> rows = new ArrayList<>();
  final Set<String> binaries = new LinkedHashSet<>();

  Sum binary(String name) {
    binaries.add(name);
    return Sum.of(name);
  }

  void require(String name, Sum left, String sense, Sum right) {
    Sum all = left.plus(-1, right);
    if (!all.terms().isEmpty()) {
      rows.add(new Row(name, all.terms(), sense, -all.constant() + 0.0));
    }
  }
}
