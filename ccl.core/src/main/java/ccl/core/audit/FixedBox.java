package ccl.core.audit;

import ccl.api.Item;
import ccl.api.rule.Box;
import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.List;

/**
 * A box of a finished load.
 *
 * @param step its position in the plan's placements, from 1
 */
record FixedBox(
    int index,
    int step,
    Item item,
    int itemIndex,
    int stop,
    int x,
    int y,
    int z,
    int endX,
    int endY,
    int endZ)
    implements Box {
  static List<FixedBox> listOf(List<Item> items, List<Packed> load) {
    List<FixedBox> boxes = new ArrayList<>(load.size());
    for (Packed box : load) {
      Region at = box.place();
      boxes.add(
          new FixedBox(
              boxes.size(),
              boxes.size() + 1,
              items.get(box.item()),
              box.item(),
              box.stop(),
              at.x(),
              at.y(),
              at.z(),
              at.endX(),
              at.endY(),
              at.endZ()));
    }
    return boxes;
  }

  @Override
  public double weight() {
    return item.weight();
  }

  int start(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  int end(int axis) {
    return axis == 0 ? endX : axis == 1 ? endY : endZ;
  }

  @Override
  public String toString() {
    return "step " + step + " (" + item.id() + ")";
  }
}
