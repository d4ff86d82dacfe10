package ccl.core.rules;

import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Direction;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Every box can leave by the rear door at its stop, without moving a later stop's box. */
@Component
public final class RearUnloading implements Rule {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "rear-unloading", "No box for a later stop is above a box, or between it and the door.")
        .role("unloading");
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.problem().aboard().size());
  }

  private record Bound(int aboard) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.openSides(Set.of(Direction.REAR)).sufficient();
    }

    @Override
    public boolean allows(Load load, Box box) {
      for (int i = 0; i < load.size(); i++) {
        Box other = load.box(i);
        if (other.stop() > box.stop()
            ? blocks(other, box)
            : other.stop() < box.stop() && blocks(box, other)) {
          return false;
        }
      }
      return true;
    }

    private static boolean blocks(Box late, Box early) {
      boolean across = late.y() < early.endY() && early.y() < late.endY();
      return across
          && late.endX() > early.x()
          && late.endZ() > early.z()
          && (late.x() < early.endX() || late.z() < early.endZ());
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        if (i > aboard && box.stop() > load.box(i - 1).stop()) {
          blockedBy(load, box)
              .ifPresentOrElse(
                  early -> blocks(findings, box, early),
                  () ->
                      findings.add(
                          "loaded-too-late",
                          List.of(box),
                          Map.of(),
                          "is for a later stop than the box before it"));
        }
        if (i < aboard) {
          auditAboard(load, box, findings);
        }
        boolean passing = false;
        // Where the stops are in order, a box that is loaded later is in nobody's way.
        List<Box> before = new ArrayList<>(load.earlierInLine(box, Direction.UP));
        before.addAll(load.earlierInLine(box, Direction.REAR));
        for (Box other : before) {
          if (other.stop() > box.stop()) {
            blocks(findings, other, box);
          } else if (!passing && !waitsFor(load, other, box)) {
            passing = true;
            findings.add(
                "must-pass",
                List.of(box, other),
                Map.of(),
                "must pass " + other + " to be loaded, which another order avoids");
          }
        }
      }
    }

    private static void blocks(Findings findings, Box late, Box early) {
      findings.add(
          "blocks", List.of(late, early), Map.of(), "is for a later stop and blocks " + early);
    }

    private Optional<Box> blockedBy(Load load, Box late) {
      return IntStream.range(aboard, late.index())
          .mapToObj(load::box)
          .filter(early -> early.stop() < late.stop() && blocks(late, early))
          .findFirst();
    }

    /** A box that is aboard may be followed by one for a later stop. */
    private static void auditAboard(Load load, Box box, Findings findings) {
      for (Box other : inTheWay(load, box)) {
        if (other.index() > box.index() && other.stop() > box.stop()) {
          blocks(findings, other, box);
        }
      }
    }

    private static List<Box> inTheWay(Load load, Box box) {
      List<Box> others = new ArrayList<>(load.inLine(box, Direction.UP));
      others.addAll(load.inLine(box, Direction.REAR));
      return others;
    }

    /**
     * Whether {@code awaited} must come off before {@code waiting} can, perhaps through further
     * boxes.
     */
    private static boolean waitsFor(Load load, Box waiting, Box awaited) {
      BitSet seen = new BitSet();
      Deque<Box> open = new ArrayDeque<>(List.of(waiting));
      while (!open.isEmpty() && !seen.get(awaited.index())) {
        for (Box next : inTheWay(load, open.poll())) {
          if (!seen.get(next.index())) {
            seen.set(next.index());
            open.add(next);
          }
        }
      }
      return seen.get(awaited.index());
    }
  }
}
