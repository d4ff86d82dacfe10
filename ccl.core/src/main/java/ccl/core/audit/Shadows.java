package ccl.core.audit;

import java.util.ArrayList;
import java.util.List;

/** Finds the boxes whose shadows along one axis overlap a given box's, through a grid of cells. */
final class Shadows {
  private final Ruler across;
  private final Ruler along;
  private final List<List<FixedBox>> cells = new ArrayList<>();

  /** Cuts one axis into cells about as large as the mean box. */
  private static final class Ruler {
    /** Bounds the grid's memory where a few boxes are far larger than the rest. */
    private static final int MOST_CELLS = 400;

    final int axis;
    final int cells;
    private final long origin;
    private final long size;

    Ruler(List<FixedBox> boxes, int axis) {
      long low = Integer.MAX_VALUE;
      long high = Integer.MIN_VALUE;
      long total = 0;
      for (FixedBox box : boxes) {
        low = Math.min(low, box.start(axis));
        high = Math.max(high, box.end(axis));
        total += (long) box.end(axis) - box.start(axis);
      }
      long span = Math.max(1, high - low);
      int most = Math.min(MOST_CELLS, 1 + (int) Math.sqrt(boxes.size()));
      this.axis = axis;
      origin = low;
      size = Math.max(total / Math.max(1, boxes.size()), span / most + 1);
      cells = (int) (span / size) + 1;
    }

    int cell(int position) {
      return (int) ((position - origin) / size);
    }

    int first(FixedBox box) {
      return cell(box.start(axis));
    }

    int last(FixedBox box) {
      return cell(box.end(axis) - 1);
    }

    /** Whether two boxes overlap on this axis, from this cell on: so a pair is met only once. */
    boolean meetIn(int cell, FixedBox a, FixedBox b) {
      int from = Math.max(a.start(axis), b.start(axis));
      return from < Math.min(a.end(axis), b.end(axis))
          && from >= origin + cell * size
          && from < origin + (cell + 1) * size;
    }
  }

  Shadows(List<FixedBox> boxes, int axis) {
    across = new Ruler(boxes, (axis + 1) % 3);
    along = new Ruler(boxes, (axis + 2) % 3);
    for (int i = 0; i < across.cells * along.cells; i++) {
      cells.add(new ArrayList<>());
    }
    for (FixedBox box : boxes) {
      for (int i = across.first(box); i <= across.last(box); i++) {
        for (int j = along.first(box); j <= along.last(box); j++) {
          cells.get(i * along.cells + j).add(box);
        }
      }
    }
  }

  /** Returns the other boxes in line with this one, on either side of it. */
  List<FixedBox> inLineWith(FixedBox box) {
    List<FixedBox> found = new ArrayList<>();
    for (int i = across.first(box); i <= across.last(box); i++) {
      for (int j = along.first(box); j <= along.last(box); j++) {
        for (FixedBox other : cells.get(i * along.cells + j)) {
          if (other.index() != box.index()
              && across.meetIn(i, box, other)
              && along.meetIn(j, box, other)) {
            found.add(other);
          }
        }
      }
    }
    return found;
  }
}
