package ccl.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a loading order into steps, each as long as it can be. */
final class Steps {
  /**
   * A block that is loaded row by row is whole again by the time that it has doubled. This many
   * more boxes are looked at, for one that is loaded in another order.
   */
  private static final int LOOK_AHEAD = 16;

  private Steps() {}

  static List<Step> of(List<Placement> placements) {
    return of(placements, 0);
  }

  /** No step has both boxes that are aboard and others. */
  static List<Step> of(List<Placement> placements, int aboard) {
    List<Step> steps = new ArrayList<>();
    List<Placement> loaded = placements.subList(0, Math.min(aboard, placements.size()));
    int next = 0;
    while (next < placements.size()) {
      Step step = longestFrom(next < loaded.size() ? loaded : placements, next);
      steps.add(step);
      next += step.boxes();
    }
    return List.copyOf(steps);
  }

  private static Step longestFrom(List<Placement> placements, int from) {
    Placement first = placements.get(from);
    Step longest = new Step(from + 1, first, 1, 1, 1);
    long[] size = size(first);
    long[] low = corner(first);
    long[] high = corner(first);
    for (int count = 2;
        from + count <= placements.size() && count <= 2 * longest.boxes() + LOOK_AHEAD;
        count++) {
      Placement next = placements.get(from + count - 1);
      if (!next.item().equals(first.item()) || !Arrays.equals(size(next), size)) {
        break;
      }
      long[] corner = corner(next);
      double[] rows = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], corner[axis]);
        high[axis] = Math.max(high[axis], corner[axis]);
        rows[axis] = 1 + (high[axis] - low[axis]) / (double) size[axis];
      }
      if (rows[0] * rows[1] * rows[2] == count
          && Arrays.stream(rows).allMatch(row -> row == Math.rint(row))) {
        Placement block =
            new Placement(
                first.item(),
                Numbers.fromTicks(low[0]),
                Numbers.fromTicks(low[1]),
                Numbers.fromTicks(low[2]),
                Numbers.fromTicks(high[0] - low[0] + size[0]),
                Numbers.fromTicks(high[1] - low[1] + size[1]),
                Numbers.fromTicks(high[2] - low[2] + size[2]));
        longest = new Step(from + 1, block, (int) rows[0], (int) rows[1], (int) rows[2]);
      }
    }
    return longest;
  }

  private static long[] corner(Placement p) {
    return new long[] {Numbers.toTicks(p.x()), Numbers.toTicks(p.y()), Numbers.toTicks(p.z())};
  }

  private static long[] size(Placement p) {
    return new long[] {Numbers.toTicks(p.dx()), Numbers.toTicks(p.dy()), Numbers.toTicks(p.dz())};
  }
}
