package ccl.exact.sat;

import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;

/** The regions that boxes stay out of, and the gaps between them, as constraints. */
record Distances(CpModel model, Pieces pieces, Hints hints) {
  /** Returns each length of these hints that lies within the room, which the grid must divide. */
  static List<Pieces.Size> lengths(Hints hints, int items, Pieces.Size room) {
    List<Pieces.Size> all = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      for (Region region : regions(hints, item)) {
        all.addAll(List.of(start(region), end(region)));
      }
      for (int other = 0; other <= item; other++) {
        all.add(gap(hints, item, other));
      }
    }
    return all.stream()
        .map(
            size ->
                new Pieces.Size(
                    within(size.x(), room.x()),
                    within(size.y(), room.y()),
                    within(size.z(), room.z())))
        .toList();
  }

  private static long within(long length, long room) {
    return length > 0 && length < room ? length : 0;
  }

  private static List<Region> regions(Hints hints, int item) {
    return hints.keepOut().map(regions -> regions.apply(item)).orElse(List.of());
  }

  private static Pieces.Size gap(Hints hints, int item, int other) {
    Gap gap = hints.gaps().map(gaps -> gaps.between(item, other)).orElse(Gap.NONE);
    return new Pieces.Size(gap.along(), gap.across(), gap.up());
  }

  private static Pieces.Size start(Region region) {
    return new Pieces.Size(region.x(), region.y(), region.z());
  }

  private static Pieces.Size end(Region region) {
    return new Pieces.Size(region.endX(), region.endY(), region.endZ());
  }

  void addFor(List<Solid> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      int item = pieces.boxes.get(i).item();
      for (Region region : regions(hints, item)) {
        keepOut(boxes.get(i), pieces.inSteps(start(region)), pieces.inSteps(end(region)));
      }
      for (int j = 0; j < i; j++) {
        Pieces.Size gap = gap(hints, item, pieces.boxes.get(j).item());
        if (gap.x() + gap.y() + gap.z() > 0) {
          keepApart(boxes.get(i), boxes.get(j), pieces.inSteps(gap));
        }
      }
    }
  }

  private void keepOut(Solid box, Pieces.Size start, Pieces.Size end) {
    List<Literal> ways = new ArrayList<>(List.of(box.present.not()));
    for (int axis = 0; axis < 3; axis++) {
      ways.add(before(box.end[axis], 0, LinearExpr.constant(start.along(axis))));
      ways.add(before(LinearExpr.constant(end.along(axis)), 0, box.start[axis]));
    }
    model.addBoolOr(ways);
  }

  private void keepApart(Solid a, Solid b, Pieces.Size gap) {
    List<Literal> ways = new ArrayList<>(List.of(a.present.not(), b.present.not()));
    for (int axis = 0; axis < 3; axis++) {
      ways.add(before(a.end[axis], gap.along(axis), b.start[axis]));
      ways.add(before(b.end[axis], gap.along(axis), a.start[axis]));
    }
    model.addBoolOr(ways);
  }

  private Literal before(LinearArgument end, long gap, LinearArgument start) {
    BoolVar holds = model.newBoolVar("");
    model.addLessOrEqual(LinearExpr.newBuilder().add(end).add(gap), start).onlyEnforceIf(holds);
    return holds;
  }
}
