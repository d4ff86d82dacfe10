package ccl.core.audit;

import ccl.api.Violation;
import ccl.api.rule.Box;
import ccl.api.rule.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the violations of one audit. */
final class Report {
  /** A heap of boxes on one spot has millions of faults, and a reader needs only the first. */
  private static final int MOST_PER_RULE = 1000;

  private final List<Violation> violations = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  void add(String rule, int step, String fault) {
    int count = counts.merge(rule, 1, Integer::sum);
    if (count <= MOST_PER_RULE) {
      violations.add(new Violation(rule, step, fault + "."));
    } else if (count == MOST_PER_RULE + 1) {
      violations.add(new Violation(rule, 0, "Further faults of this kind are not listed."));
    }
  }

  void add(String rule, FixedBox box, String fault) {
    add(rule, box.step(), box + " " + fault);
  }

  Findings forRule(String rule, FixedLoad load) {
    return new Findings() {
      @Override
      public void add(Box box, String fault) {
        Report.this.add(rule, load.boxes().get(box.index()), fault);
      }

      @Override
      public void add(String fault) {
        Report.this.add(rule, 0, fault);
      }
    };
  }

  List<Violation> violations() {
    return List.copyOf(violations);
  }
}
