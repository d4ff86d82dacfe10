package ccl.core.audit;

import ccl.api.Item;
import ccl.api.rule.Cuboid;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.List;

/** Copies what a search hands over into the audit's own types, and judges nothing. */
final class Handover {
  private Handover() {}

  static List<FixedBox> boxes(List<Item> items, List<Packed> load) {
    return boxes(items, load, BoxNames.STEPS);
  }

  static List<FixedBox> boxes(List<Item> items, List<Packed> load, BoxNames names) {
    List<FixedBox> boxes = new ArrayList<>(load.size());
    for (Packed box : load) {
      Cuboid at = box.place();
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
              at.endZ(),
              names));
    }
    return boxes;
  }

  static Interior interior(Hold hold) {
    return new Interior(
        hold.inside(),
        hold.doorWidth(),
        hold.doorHeight(),
        hold.payload(),
        hold.obstacles(),
        hold.shelves());
  }
}
