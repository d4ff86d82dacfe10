package ccl.core.audit;

import static ccl.api.Numbers.format;
import static ccl.api.Numbers.toTicks;

import ccl.api.Placement;
import ccl.api.Plan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that a plan has the boxes that are aboard or pinned, where its problem says. */
final class KeptPlaces {
  private KeptPlaces() {}

  static void check(Plan plan, Report report) {
    List<Placement> aboard = plan.problem().aboard();
    List<Placement> boxes = plan.placements();
    for (int i = 0; i < aboard.size(); i++) {
      if (i >= boxes.size() || !key(aboard.get(i)).equals(key(boxes.get(i)))) {
        report.add(
            "aboard",
            "aboard-moved",
            i < boxes.size() ? List.of(i + 1) : List.of(),
            Map.of("item", aboard.get(i).item()),
            name(aboard.get(i)) + " is aboard, and must be box " + (i + 1) + " of the plan");
      }
    }
    if (!plan.problem().pinned().isEmpty()) {
      Set<List<Object>> places = boxes.stream().map(KeptPlaces::key).collect(Collectors.toSet());
      for (Placement pin : plan.problem().pinned()) {
        if (!places.contains(key(pin))) {
          report.add(
              "pinned",
              "pin-moved",
              Map.of("item", pin.item()),
              name(pin) + " is pinned, but the plan does not have it there");
        }
      }
    }
  }

  private static List<Object> key(Placement p) {
    return List.of(
        p.item(),
        toTicks(p.x()),
        toTicks(p.y()),
        toTicks(p.z()),
        toTicks(p.dx()),
        toTicks(p.dy()),
        toTicks(p.dz()));
  }

  private static String name(Placement p) {
    return "The "
        + p.item()
        + " at x "
        + format(p.x())
        + ", y "
        + format(p.y())
        + ", z "
        + format(p.z());
  }
}
