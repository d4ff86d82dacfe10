package ccl.core.audit;

import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.core.cargo.Hold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A finished load, as audits see it. */
final class FixedLoad implements Load {
  private static final int Z = 2;

  private final Hold hold;
  private final List<FixedBox> boxes;
  private final Map<Integer, Shadows> shadows = new HashMap<>();
  private final List<List<Box>> beneath = new ArrayList<>();
  private final List<List<Box>> restingOn = new ArrayList<>();

  FixedLoad(Hold hold, List<FixedBox> boxes) {
    this.hold = hold;
    this.boxes = boxes;
  }

  List<FixedBox> boxes() {
    return boxes;
  }

  /** Returns the boxes that share some volume with this one. */
  List<FixedBox> overlapping(FixedBox box) {
    List<FixedBox> others = shadows(Z).inLineWith(box);
    others.removeIf(other -> other.endZ() <= box.z() || box.endZ() <= other.z());
    return others;
  }

  @Override
  public Cuboid container() {
    return hold.inside();
  }

  @Override
  public int size() {
    return boxes.size();
  }

  @Override
  public Box box(int index) {
    return boxes.get(index);
  }

  @Override
  public List<Box> beneath(Box box) {
    findContacts();
    return Collections.unmodifiableList(beneath.get(box.index()));
  }

  @Override
  public List<Box> restingOn(Box box) {
    findContacts();
    return Collections.unmodifiableList(restingOn.get(box.index()));
  }

  @Override
  public List<Cuboid> obstaclesBeneath(Box box) {
    List<Cuboid> found = new ArrayList<>(hold.shelves());
    found.removeIf(shelf -> shelf.endZ() != box.z() || shelf.sharedArea(box) == 0);
    return found;
  }

  @Override
  public long contactArea(Box box) {
    if (box.z() == 0) {
      return box.baseArea();
    }
    long area = 0;
    for (Cuboid under : beneath(box)) {
      area += under.sharedArea(box);
    }
    for (Cuboid under : obstaclesBeneath(box)) {
      area += under.sharedArea(box);
    }
    return area;
  }

  @Override
  public List<Box> inLine(Box box, Direction direction) {
    int axis =
        switch (direction) {
          case FRONT, REAR -> 0;
          case LEFT, RIGHT -> 1;
          case DOWN, UP -> Z;
        };
    boolean onward =
        direction == Direction.REAR || direction == Direction.RIGHT || direction == Direction.UP;
    FixedBox from = boxes.get(box.index());
    List<FixedBox> others = shadows(axis).inLineWith(from);
    others.removeIf(
        other -> onward ? other.start(axis) < from.end(axis) : other.end(axis) > from.start(axis));
    return Collections.unmodifiableList(others);
  }

  private Shadows shadows(int axis) {
    return shadows.computeIfAbsent(axis, key -> new Shadows(boxes, axis));
  }

  private void findContacts() {
    if (!beneath.isEmpty()) {
      return;
    }
    for (int i = 0; i < boxes.size(); i++) {
      beneath.add(new ArrayList<>());
      restingOn.add(new ArrayList<>());
    }
    for (FixedBox box : boxes) {
      for (FixedBox other : shadows(Z).inLineWith(box)) {
        if (other.endZ() == box.z()) {
          beneath.get(box.index()).add(other);
          restingOn.get(other.index()).add(box);
        }
      }
    }
  }
}
