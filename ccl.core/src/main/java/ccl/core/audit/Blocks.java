package ccl.core.audit;

import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers like boxes that stand in a grid, so that a crew can bring them in as one step. */
final class Blocks {
  /** A box, by all that its neighbours in a grid know of it. */
  private record Key(int item, int x, int y, int z, int dx, int dz) {}

  /** The boxes, wall by wall and each wall layer by layer; and one box that stands for them all. */
  record Block(Packed outline, List<Packed> boxes) {}

  private final Map<Key, Packed> free = new HashMap<>();

  private Blocks() {}

  /**
   * Returns blocks that hold each box once.
   *
   * @param boxes sorted from the cab, the floor and the left, within each stop
   * @param deepest how deep a block of several walls may be, lest the crew work in a narrow lane
   */
  static List<Block> of(List<Packed> boxes, int deepest) {
    Blocks finder = new Blocks();
    boxes.forEach(box -> finder.free.put(key(box, 0, 0, 0), box));
    List<Block> blocks = new ArrayList<>();
    if (finder.free.size() < boxes.size()) {
      // Two boxes share a place, and the audit is to see them both.
      return boxes.stream().map(box -> new Block(box, List.of(box))).toList();
    }
    for (Packed box : boxes) {
      if (finder.free.containsKey(key(box, 0, 0, 0))) {
        blocks.add(finder.takeFrom(box, deepest));
      }
    }
    return blocks;
  }

  private static Key key(Packed corner, int i, int j, int k) {
    Region at = corner.place();
    return new Key(
        corner.item(),
        at.x() + i * at.dx(),
        at.y() + j * at.dy(),
        at.z() + k * at.dz(),
        at.dx(),
        at.dz());
  }

  private Block takeFrom(Packed corner, int deepest) {
    Region at = corner.place();
    List<Packed> boxes = new ArrayList<>();
    int across = 0;
    while (take(corner, 0, across, across + 1, 0, 1, boxes)) {
      across++;
    }
    int high = 1;
    while (take(corner, 0, 0, across, high, high + 1, boxes)) {
      high++;
    }
    int deep = 1;
    while ((deep + 1L) * at.dx() <= deepest && take(corner, deep, 0, across, 0, high, boxes)) {
      deep++;
    }
    Region outline =
        new Region(
            at.x(),
            at.y(),
            at.z(),
            at.x() + deep * at.dx(),
            at.y() + across * at.dy(),
            at.z() + high * at.dz());
    return new Block(new Packed(corner.item(), corner.stop(), outline), boxes);
  }

  /** Takes a rectangle of one wall's boxes, if all of them are there and free. */
  private boolean take(
      Packed corner, int wall, int left, int right, int bottom, int top, List<Packed> taken) {
    for (int k = bottom; k < top; k++) {
      for (int j = left; j < right; j++) {
        if (!free.containsKey(key(corner, wall, j, k))) {
          return false;
        }
      }
    }
    for (int k = bottom; k < top; k++) {
      for (int j = left; j < right; j++) {
        taken.add(free.remove(key(corner, wall, j, k)));
      }
    }
    return true;
  }
}
