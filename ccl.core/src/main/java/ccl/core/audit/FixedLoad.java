package ccl.core.audit;

import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.core.audit.Shadows.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finished load, as audits see it. */
final class FixedLoad implements Load {
  private static final int Z = 2;

  private final Interior interior;
  private final List<FixedBox> boxes;
  private final long[] contacts;
  private final @Nullable Shadows[] shadows = new Shadows[3];
  private final long tallest;
  private final List<List<Box>> beneath = new ArrayList<>();
  private final List<List<Box>> restingOn = new ArrayList<>();

  FixedLoad(Interior interior, List<FixedBox> boxes) {
    this.interior = interior;
    this.boxes = boxes;
    contacts = new long[boxes.size()];
    long most = 0;
    for (FixedBox box : boxes) {
      most = Math.max(most, (long) box.endZ() - box.z());
    }
    tallest = most;
  }

  List<FixedBox> boxes() {
    return boxes;
  }

  /** Returns the boxes that share some volume with this one. */
  List<FixedBox> overlapping(FixedBox box) {
    return inColumnWith(
        box, new Range(box.z() - tallest, box.endZ() - 1L), Range.from(box.z() + 1L), Range.ALL);
  }

  private List<FixedBox> inColumnWith(FixedBox box, Range starts, Range ends, Range indices) {
    List<FixedBox> found = shadows(Z).inLineWith(box, starts, ends, indices);
    if (box.item().isCylinder()) {
      found.removeIf(box::isNestedWith);
    }
    return found;
  }

  @Override
  public Cuboid container() {
    return interior.walls();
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
    if (interior.shelves().isEmpty()) {
      return List.of();
    }
    List<Cuboid> found = new ArrayList<>(interior.shelves());
    found.removeIf(shelf -> shelf.endZ() != box.z() || shelf.sharedArea(box) == 0);
    return found;
  }

  @Override
  public long contactArea(Box box) {
    if (box.z() == 0 || contacts[box.index()] > 0) {
      return box.z() == 0 ? box.baseArea() : contacts[box.index()];
    }
    long area = 0;
    for (Cuboid under : beneath(box)) {
      area += under.sharedArea(box);
    }
    for (Cuboid under : obstaclesBeneath(box)) {
      area += under.sharedArea(box);
    }
    contacts[box.index()] = area;
    return area;
  }

  @Override
  public List<Box> inLine(Box box, Direction direction) {
    return inLine(box, direction, Range.ALL);
  }

  @Override
  public List<Box> earlierInLine(Box box, Direction direction) {
    return inLine(box, direction, Range.upTo(box.index()));
  }

  /** Returns the boxes in line whose indices are in a range. */
  List<Box> inLine(Box box, Direction direction, Range indices) {
    int axis =
        switch (direction) {
          case FRONT, REAR -> 0;
          case LEFT, RIGHT -> 1;
          case DOWN, UP -> Z;
        };
    boolean onward =
        direction == Direction.REAR || direction == Direction.RIGHT || direction == Direction.UP;
    FixedBox from = boxes.get(box.index());
    // A nested cylinder is in the way though its square begins within this one's.
    boolean nests = axis != Z && from.item().isCylinder();
    Range before = Range.upTo(from.start(axis) - (nests ? 1L : 0));
    Range starts = onward ? Range.from(nests ? from.start(axis) + 1L : from.end(axis)) : before;
    Range ends = onward || nests ? Range.ALL : before;
    return Collections.unmodifiableList(
        axis == Z
            ? inColumnWith(from, starts, ends, indices)
            : shadows(axis).inLineWith(from, starts, ends, indices));
  }

  private Shadows shadows(int axis) {
    Shadows known = shadows[axis];
    if (known == null) {
      known = new Shadows(boxes, axis);
      shadows[axis] = known;
    }
    return known;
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
      for (FixedBox other :
          inColumnWith(
              box, new Range(box.z() - tallest, box.z()), new Range(box.z(), box.z()), Range.ALL)) {
        beneath.get(box.index()).add(other);
        restingOn.get(other.index()).add(box);
      }
    }
  }
}
