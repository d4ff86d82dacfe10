package ccl.shell.text;

import ccl.api.Changes;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Violation;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What a list says beside a box or a step: that it is at fault, aboard, pinned, added or moved. */
final class Marks {
  private final Map<String, BitSet> boxes = new LinkedHashMap<>();

  Marks(Plan plan) {
    Set<Placement> pinned = new HashSet<>(plan.problem().pinned());
    mark("FAULT", plan.faults().stream().mapToInt(Violation::step));
    mark("aboard", IntStream.rangeClosed(1, plan.problem().aboard().size()));
    mark(
        "pinned",
        IntStream.rangeClosed(1, plan.placements().size())
            .filter(box -> pinned.contains(plan.placements().get(box - 1))));
    plan.changes()
        .ifPresent(
            changes -> {
              mark("added", changes.added().stream().mapToInt(Integer::intValue));
              mark("moved", changes.moved().stream().mapToInt(Changes.Move::box));
            });
  }

  private void mark(String word, IntStream numbers) {
    BitSet marked = new BitSet();
    numbers.forEach(marked::set);
    boxes.put(word, marked);
  }

  /** Returns the marks of a run of boxes, with a count where only some have one. */
  String of(int first, int count) {
    StringJoiner words = new StringJoiner(", ");
    boxes.forEach(
        (word, marked) -> {
          int some = marked.get(first, first + count).cardinality();
          if (some > 0) {
            words.add(some == count ? word : some + " " + word);
          }
        });
    return words.toString();
  }
}
