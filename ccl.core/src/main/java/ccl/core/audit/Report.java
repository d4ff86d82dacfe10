package ccl.core.audit;

import ccl.api.Finding;
import ccl.api.Violation;
import ccl.api.rule.Box;
import ccl.api.rule.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the violations of one audit. */
final class Report {
  /** A heap of boxes on one spot has millions of faults, and a reader needs only the first. */
  private static final int MOST_PER_RULE = 1000;

  private final List<Finding> faults = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /**
   * Adds a fault, whose sentence lacks its full stop. The first of its boxes is the one at fault.
   */
  void add(String rule, String code, List<Integer> boxes, Map<String, ?> values, String fault) {
    int count = counts.merge(rule, 1, Integer::sum);
    if (count <= MOST_PER_RULE) {
      faults.add(Finding.of(code, new Violation(rule, 0, fault + ".")).boxes(boxes).with(values));
    } else if (count == MOST_PER_RULE + 1) {
      faults.add(
          Finding.of(
              "more-faults",
              new Violation(rule, 0, "Further faults of this kind are not listed.")));
    }
  }

  void add(String rule, String code, Map<String, ?> values, String fault) {
    add(rule, code, List.of(), values, fault);
  }

  void add(String rule, String code, FixedBox box, String fault, FixedBox... others) {
    add(
        rule,
        code,
        Stream.concat(Stream.of(box), Stream.of(others)).map(FixedBox::step).toList(),
        Map.of(),
        box + " " + fault);
  }

  Findings forRule(String rule, FixedLoad load) {
    return new Findings() {
      @Override
      public void add(Box box, String fault) {
        add(rule, List.of(box), Map.of(), fault);
      }

      @Override
      public void add(String fault) {
        add(rule, List.of(), Map.of(), fault);
      }

      @Override
      public void add(String code, List<Box> boxes, Map<String, ?> values, String fault) {
        List<FixedBox> own = boxes.stream().map(box -> load.boxes().get(box.index())).toList();
        Report.this.add(
            rule,
            code,
            own.stream().map(FixedBox::step).toList(),
            values,
            own.isEmpty() ? fault : own.get(0) + " " + fault);
      }
    };
  }

  List<Finding> faults() {
    return List.copyOf(faults);
  }
}
