package ccl.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Deals the ids of items' boxes out to placements. A box keeps an id that it has, and no id is
 * given twice.
 */
final class BoxIds {
  private final Map<String, Set<String>> free = new HashMap<>();

  private BoxIds() {}

  static boolean anyIn(Problem problem) {
    for (Item item : problem.items()) {
      if (item.attributes().containsKey(Item.IDS)) {
        return true;
      }
    }
    return false;
  }

  /** Returns for each plan the id of each of its boxes, or an empty text. */
  static List<Map<Placement, String>> of(List<Plan> plans) {
    BoxIds ids = new BoxIds();
    plans.forEach(
        plan ->
            plan.problem()
                .items()
                .forEach(
                    item ->
                        ids.free.computeIfAbsent(
                            item.id(), any -> new LinkedHashSet<>(item.boxIds()))));
    List<Map<Placement, String>> dealt = plans.stream().map(ids::kept).toList();
    // A box that has moved within its vehicle comes before one that is new.
    for (int i = 0; i < plans.size(); i++) {
      Map<String, Deque<String>> own = new HashMap<>();
      plans
          .get(i)
          .givenIds()
          .forEach((box, id) -> own.computeIfAbsent(box.item(), any -> new ArrayDeque<>()).add(id));
      for (Placement box : plans.get(i).placements()) {
        Deque<String> earlier = own.getOrDefault(box.item(), new ArrayDeque<>());
        while (!dealt.get(i).containsKey(box) && !earlier.isEmpty()) {
          ids.give(box, earlier.remove(), dealt.get(i));
        }
      }
    }
    for (int i = 0; i < plans.size(); i++) {
      for (Placement box : plans.get(i).placements()) {
        if (!dealt.get(i).containsKey(box)) {
          ids.give(
              box,
              ids.free.getOrDefault(box.item(), Set.of()).stream().findFirst().orElse(""),
              dealt.get(i));
        }
      }
    }
    return dealt;
  }

  private Map<Placement, String> kept(Plan plan) {
    Map<Placement, String> kept = new LinkedHashMap<>();
    plan.placements()
        .forEach(
            box ->
                Optional.ofNullable(plan.givenIds().get(box)).ifPresent(id -> give(box, id, kept)));
    return kept;
  }

  private void give(Placement box, String id, Map<Placement, String> dealt) {
    if (id.isEmpty() || free.getOrDefault(box.item(), new HashSet<>()).remove(id)) {
      dealt.put(box, id);
    }
  }
}
