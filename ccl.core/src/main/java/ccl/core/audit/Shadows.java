package ccl.core.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds the boxes whose shadows along one axis overlap a given box's, through a grid of cells. */
final class Shadows {
  // An entry is a box's bounds across, along and on the axis, and its index: side by side, as a
  // line is long.
  private static final int ACROSS = 0;
  private static final int ALONG = 2;
  private static final int START = 4;
  private static final int END = 5;
  private static final int INDEX = 6;

  // The greatest index in the cell up to the entry, and the least from it on, by which a scan skips
  // the rest.
  private static final int MOST_SO_FAR = 7;
  private static final int LEAST_TO_COME = 8;
  private static final int ENTRY = 9;

  private final Ruler across;
  private final Ruler along;
  private final List<FixedBox> boxes;

  /** Where each cell's entries begin. They are sorted by their start along the axis. */
  private final int[] offsets;

  private final int[] entries;

  /** Cuts one axis into cells about as large as the mean box. */
  private static final class Ruler {
    /** Bounds the grid's memory where a few boxes are far larger than the rest. */
    private static final int MOST_CELLS = 160_000;

    /** So few boxes are sooner looked through than sorted into cells. */
    private static final int FEW = 40;

    final int axis;
    final int cells;
    private final long origin;
    private final long size;

    Ruler(List<FixedBox> boxes, int axis, int most) {
      long low = Integer.MAX_VALUE;
      long high = Integer.MIN_VALUE;
      long total = 0;
      for (FixedBox box : boxes) {
        low = Math.min(low, box.start(axis));
        high = Math.max(high, box.end(axis));
        total += (long) box.end(axis) - box.start(axis);
      }
      long span = Math.max(1, high - low);
      this.axis = axis;
      origin = low;
      size = Math.max(total / Math.max(1, boxes.size()), span / most + 1);
      cells = (int) (span / size) + 1;
    }

    /** Returns how many cells the grid may have in all. */
    static int mostCells(List<FixedBox> boxes) {
      return boxes.size() <= FEW ? 1 : Math.min(MOST_CELLS, boxes.size());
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

    /** Returns where a cell begins. */
    long edge(int cell) {
      return origin + cell * size;
    }
  }

  Shadows(List<FixedBox> boxes, int axis) {
    this.boxes = boxes;
    // An axis that needs few cells leaves the rest to the other, as a long row needs them all.
    int most = Ruler.mostCells(boxes);
    Ruler even = new Ruler(boxes, (axis + 1) % 3, (int) Math.sqrt(most));
    along = new Ruler(boxes, (axis + 2) % 3, most / even.cells);
    across = along.cells < even.cells ? new Ruler(boxes, even.axis, most / along.cells) : even;
    offsets = new int[across.cells * along.cells + 1];
    long[] order = new long[boxes.size()];
    for (FixedBox box : boxes) {
      order[box.index()] = ((long) box.start(axis) << 32) | box.index();
      forCells(box, cell -> offsets[cell + 1] += ENTRY);
    }
    Arrays.sort(order);
    for (int cell = 1; cell < offsets.length; cell++) {
      offsets[cell] = Math.addExact(offsets[cell], offsets[cell - 1]);
    }
    entries = new int[offsets[offsets.length - 1]];
    int[] next = offsets.clone();
    for (long key : order) {
      FixedBox box = boxes.get((int) key);
      int[] entry = {
        box.start(across.axis),
        box.end(across.axis),
        box.start(along.axis),
        box.end(along.axis),
        box.start(axis),
        box.end(axis),
        box.index(),
        box.index(),
        box.index()
      };
      forCells(
          box,
          cell -> {
            System.arraycopy(entry, 0, entries, next[cell], ENTRY);
            next[cell] += ENTRY;
          });
    }
    for (int cell = 0; cell + 1 < offsets.length; cell++) {
      for (int at = offsets[cell] + ENTRY, back = offsets[cell + 1] - 2 * ENTRY;
          at < offsets[cell + 1];
          at += ENTRY, back -= ENTRY) {
        entries[at + MOST_SO_FAR] =
            Math.max(entries[at + INDEX], entries[at - ENTRY + MOST_SO_FAR]);
        entries[back + LEAST_TO_COME] =
            Math.min(entries[back + INDEX], entries[back + ENTRY + LEAST_TO_COME]);
      }
    }
  }

  private void forCells(FixedBox box, IntConsumer action) {
    for (int i = across.first(box); i <= across.last(box); i++) {
      for (int j = along.first(box); j <= along.last(box); j++) {
        action.accept(i * along.cells + j);
      }
    }
  }

  /** The numbers from one to another, both included. */
  record Range(long least, long most) {
    static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    static Range from(long least) {
      return new Range(least, Long.MAX_VALUE);
    }

    static Range upTo(long most) {
      return new Range(Long.MIN_VALUE, most);
    }

    boolean has(int number) {
      return number >= least && number <= most;
    }
  }

  /**
   * Returns the other boxes in line with one, whose start and end on the axis, and index, are in
   * these ranges.
   */
  List<FixedBox> inLineWith(FixedBox box, Range starts, Range ends, Range indices) {
    List<FixedBox> found = new ArrayList<>();
    int left = box.start(across.axis);
    int right = box.end(across.axis);
    int low = box.start(along.axis);
    int high = box.end(along.axis);
    int[] e = entries;
    for (int i = across.first(box); i <= across.last(box); i++) {
      for (int j = along.first(box); j <= along.last(box); j++) {
        // A pair is met only once: in the cell where its overlap begins.
        long edgeAcross = across.edge(i);
        long edgeAlong = along.edge(j);
        int end = offsets[i * along.cells + j + 1];
        for (int at = firstFrom(i * along.cells + j, starts.least, indices.least);
            at < end && e[at + START] <= starts.most && e[at + LEAST_TO_COME] <= indices.most;
            at += ENTRY) {
          int u = Math.max(left, e[at + ACROSS]);
          int v = Math.max(low, e[at + ALONG]);
          if (u >= edgeAcross
              && v >= edgeAlong
              && u < Math.min(right, e[at + ACROSS + 1])
              && v < Math.min(high, e[at + ALONG + 1])
              && ends.has(e[at + END])
              && indices.has(e[at + INDEX])
              && e[at + INDEX] != box.index()) {
            found.add(boxes.get(e[at + INDEX]));
          }
        }
      }
    }
    return found;
  }

  private int firstFrom(int cell, long start, long index) {
    int low = offsets[cell] / ENTRY;
    int high = offsets[cell + 1] / ENTRY;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries[ENTRY * middle + START] < start
          || entries[ENTRY * middle + MOST_SO_FAR] < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return ENTRY * low;
  }
}
