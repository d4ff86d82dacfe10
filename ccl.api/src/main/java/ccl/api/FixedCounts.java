package ccl.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that the boxes that are aboard or pinned are among those ordered. */
final class FixedCounts {
  private FixedCounts() {}

  static void check(List<Item> items, List<Placement> aboard, List<Placement> pinned) {
    if (aboard.isEmpty() && pinned.isEmpty()) {
      return;
    }
    Map<String, Integer> ordered = new HashMap<>();
    items.forEach(item -> ordered.put(item.id(), item.quantity()));
    Map<String, Integer> fixed = new HashMap<>();
    for (int i = 0; i < aboard.size(); i++) {
      String id = aboard.get(i).item();
      if (fixed.merge(id, 1, Integer::sum) > ordered.getOrDefault(id, 0)) {
        throw new BadInputException(
            "Box "
                + (i + 1)
                + " ("
                + id
                + ") is aboard, but "
                + has(id, ordered)
                + ". Order it again, or take the load off back to step "
                + stepOf(aboard, i + 1)
                + " and count only the first "
                + i
                + " boxes as aboard.");
      }
    }
    Set<Placement> counted = new HashSet<>(aboard);
    for (Placement box : pinned) {
      if (counted.add(box)
          && fixed.merge(box.item(), 1, Integer::sum) > ordered.getOrDefault(box.item(), 0)) {
        throw new BadInputException(
            "The box at x "
                + Numbers.format(box.x())
                + ", y "
                + Numbers.format(box.y())
                + ", z "
                + Numbers.format(box.z())
                + " is pinned, but "
                + has(box.item(), ordered)
                + ". Order more, or take the pin away.");
      }
    }
  }

  private static long stepOf(List<Placement> aboard, int box) {
    return Steps.of(aboard).stream().filter(step -> step.first() <= box).count();
  }

  private static String has(String id, Map<String, Integer> ordered) {
    return ordered.containsKey(id)
        ? "the order has only " + ordered.get(id) + " of \"" + id + "\""
        : "the order has no item \"" + id + "\"";
  }
}
