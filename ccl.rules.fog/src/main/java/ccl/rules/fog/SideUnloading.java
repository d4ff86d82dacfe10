package ccl.rules.fog;

import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Direction;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** Every box can leave at its stop through one of the open sides. */
@Component
public final class SideUnloading implements Rule {
  private static final Property<List<String>> SIDES =
      Property.choices(
              "sides",
              "The sides that open; top is for a crane.",
              List.of("rear", "left", "right", "top"))
          .orElse(List.of("rear", "left", "right"));

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "side-unloading",
            "When its turn comes, a box has nothing above it and a clear way to an open side.")
        .role("unloading")
        .setting(SIDES);
  }

  @Override
  public Constraint bind(Binding binding) {
    List<String> named = binding.setting(SIDES);
    // Nothing may be above a box in any case, so an open top leaves the other sides no say.
    Set<Direction> sides =
        named.contains("top")
            ? EnumSet.of(Direction.UP)
            : EnumSet.copyOf(
                named.stream()
                    .map(side -> Direction.valueOf(side.toUpperCase(Locale.ROOT)))
                    .toList());
    return new Bound(sides, new WaysOut(sides), binding.problem().aboard().size());
  }

  private record Bound(Set<Direction> sides, WaysOut ways, int aboard) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.openSides(sides);
    }

    @Override
    public boolean allows(Load load, Box box) {
      return ways.stayOpen(load, box.index(), box.index() + 1);
    }

    @Override
    public boolean allowsAll(Load load, int first) {
      return ways.stayOpen(load, first, load.size());
    }

    @Override
    public void audit(Load load, Findings findings) {
      boolean inOrder = true;
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        if (i > 0 && box.stop() > load.box(i - 1).stop()) {
          if (i > aboard) {
            findings.add(
                "loaded-too-late",
                List.of(box),
                Map.of(),
                "is for a later stop than the box before it");
          } else {
            inOrder = false;
          }
        }
        List<Box> above = load.earlierInLine(box, Direction.UP);
        if (!above.isEmpty()) {
          findings.add(
              "must-pass",
              List.of(box, above.get(0)),
              Map.of(),
              "is under " + above.get(0) + ", which is loaded before it");
        } else if (sides.stream().noneMatch(side -> load.earlierInLine(box, side).isEmpty())) {
          List<String> blockers =
              sides.stream().map(side -> load.earlierInLine(box, side).get(0).toString()).toList();
          findings.add(
              "no-way-out",
              List.of(box),
              Map.of(),
              "has no clear way in or out, past " + String.join(" or ", blockers));
        }
      }
      if (!inOrder) {
        auditUnloading(load, findings);
      }
    }

    /**
     * With boxes aboard, the stops may come in out of order. The way in is then no way out, so each
     * stop is unloaded in thought.
     */
    private void auditUnloading(Load load, Findings findings) {
      BitSet gone = new BitSet();
      Map<Integer, List<Box>> stops = new TreeMap<>();
      for (int i = load.size() - 1; i >= 0; i--) {
        stops.computeIfAbsent(load.box(i).stop(), stop -> new ArrayList<>()).add(load.box(i));
      }
      for (List<Box> waiting : stops.values()) {
        int before;
        do {
          before = gone.cardinality();
          for (Box box : waiting) {
            if (!gone.get(box.index())
                && isClear(load, box, Direction.UP, gone)
                && sides.stream().anyMatch(side -> isClear(load, box, side, gone))) {
              gone.set(box.index());
            }
          }
        } while (gone.cardinality() > before);
        for (Box box : waiting) {
          if (!gone.get(box.index())) {
            findings.add("no-way-out", List.of(box), Map.of(), "has no clear way out at its stop");
          }
          gone.set(box.index());
        }
      }
    }

    private static boolean isClear(Load load, Box box, Direction way, BitSet gone) {
      return load.inLine(box, way).stream().allMatch(other -> gone.get(other.index()));
    }
  }
}
