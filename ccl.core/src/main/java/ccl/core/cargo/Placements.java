package ccl.core.cargo;

import static ccl.api.Numbers.fromTicks;
import static ccl.api.Numbers.toTicks;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Converts between the engine's boxes and a plan's placements. */
public final class Placements {
  private record Unplaced(Kind kind, int item) {}

  private Placements() {}

  /** Returns the placements of boxes. */
  public static List<Placement> of(List<Item> items, List<Packed> load) {
    List<Placement> placements = new ArrayList<>(load.size());
    for (Packed box : load) {
      Region at = box.place();
      placements.add(
          new Placement(
              items.get(box.item()).id(),
              fromTicks(at.x()),
              fromTicks(at.y()),
              fromTicks(at.z()),
              fromTicks(at.dx()),
              fromTicks(at.dy()),
              fromTicks(at.dz())));
    }
    return placements;
  }

  /**
   * Returns the boxes of placements.
   *
   * @throws BadInputException if one is not a box of the cargo, in a pose of its own, inside the
   *     hold
   */
  public static Packing toPacking(Cargo cargo, List<Placement> placements) {
    Map<String, Deque<Unplaced>> unplaced = new HashMap<>();
    for (Kind kind : cargo.kinds) {
      for (int box = 0; box < kind.quantity(); box++) {
        unplaced
            .computeIfAbsent(cargo.items.get(kind.item(box)).id(), id -> new ArrayDeque<>())
            .add(new Unplaced(kind, kind.item(box)));
      }
    }
    List<Packed> boxes = new ArrayList<>();
    double worth = 0;
    double volume = 0;
    for (Placement p : placements) {
      Deque<Unplaced> ofItem = unplaced.get(p.item());
      Unplaced box = ofItem == null ? null : ofItem.poll();
      Pose pose = new Pose(toTicks(p.dx()), toTicks(p.dy()), toTicks(p.dz()));
      int x = toTicks(p.x());
      int y = toTicks(p.y());
      int z = toTicks(p.z());
      if (box == null
          || !box.kind.poses.contains(pose)
          || (x | y | z) < 0
          || !cargo.hold.encloses(new Pose(x, y, z))) {
        throw new BadInputException(
            p + " is not a box of the cargo, as it may stand in the container.");
      }
      boxes.add(
          new Packed(
              box.item,
              box.kind.stop,
              new Region(x, y, z, x + pose.dx(), y + pose.dy(), z + pose.dz())));
      worth += box.kind.worth;
      volume += box.kind.volume;
    }
    return new Packing(boxes, worth, volume);
  }
}
