package ccl.core.tree;

import ccl.api.rule.Gap;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import ccl.core.search.Spacing;
import ccl.core.search.Steering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the simple blocks: grids of like boxes in one orientation. */
final class Grids {
  /** The most distinct counts of boxes tried along one axis. */
  private static final int FINEST = 24;

  /** With more kinds than this, asking about every pair would cost more than it saves. */
  private static final int MOST_KINDS_TO_PAIR = 500;

  private final Map<Long, Double> factors = new HashMap<>();
  private final Cargo cargo;
  private final Steering steering;

  Grids(Cargo cargo, Steering steering) {
    this.cargo = cargo;
    this.steering = steering;
  }

  /** Adds a kind's grids: every single box, and about {@code most} blocks in all. */
  void add(int index, int most, List<Block> blocks) {
    Kind kind = cargo.kinds[index];
    int item = kind.item(0);
    Gap gap = steering.spacing.ownGap(index);
    boolean stacks = gap.up() == 0 && steering.mayCarry(item, item);
    boolean carries = stacks || carriesAny(item);
    for (Pose pose : kind.poses) {
      int maxX =
          Math.min(kind.quantity(), Spacing.inRow(cargo.hold.length(), pose.dx(), gap.along()));
      int maxY =
          Math.min(kind.quantity(), Spacing.inRow(cargo.hold.width(), pose.dy(), gap.across()));
      int maxZ = stacks ? Math.min(kind.quantity(), cargo.hold.height() / pose.dz()) : 1;
      for (int[] n : shapes(kind.quantity(), maxX, maxY, maxZ, most / kind.poses.size())) {
        blocks.add(new Block(index, kind, pose, gap, n[0], n[1], n[2], carries));
      }
    }
  }

  private boolean carriesAny(int item) {
    if (cargo.kinds.length > MOST_KINDS_TO_PAIR) {
      return false;
    }
    for (Kind over : cargo.kinds) {
      if (steering.mayCarry(item, over.item(0))) {
        return true;
      }
    }
    return false;
  }

  /** Returns boxes per axis for each grid, thinned out until there are at most {@code most}. */
  private List<int[]> shapes(int quantity, int maxX, int maxY, int maxZ, int most) {
    for (int steps = FINEST; steps > 1 && quantity > 1 && most > 1; steps = steps * 3 / 4) {
      List<int[]> shapes = new ArrayList<>();
      for (int nz = 1; nz <= maxZ && shapes.size() <= most; nz = next(nz, maxZ, steps)) {
        int limitY = Math.min(maxY, quantity / nz);
        for (int ny = 1; ny <= limitY && shapes.size() <= most; ny = next(ny, limitY, steps)) {
          int limitX = Math.min(maxX, quantity / nz / ny);
          for (int nx = 1; nx <= limitX; nx = next(nx, limitX, steps)) {
            shapes.add(new int[] {nx, ny, nz});
          }
        }
      }
      if (shapes.size() <= most || steps == 2) {
        return shapes;
      }
    }
    return List.of(new int[] {1, 1, 1});
  }

  /** Steps from 1 to {@code max} in about {@code steps} counts that grow by a common factor. */
  private int next(int count, int max, int steps) {
    if (max <= steps || count == max) {
      return count + 1;
    }
    int grown =
        (int)
            Math.round(
                count
                    * factors.computeIfAbsent(
                        (long) max * (FINEST + 1) + steps,
                        key -> StrictMath.pow(max, 1.0 / (steps - 1))));
    return Math.min(max, Math.max(count + 1, grown));
  }
}
