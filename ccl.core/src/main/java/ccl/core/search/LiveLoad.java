package ccl.core.search;

import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Load;
import ccl.api.rule.Region;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The load that a search shows to rules: a stack of boxes. Who rests on whom is worked out only
 * when a rule asks, so a rule that never asks costs next to nothing.
 */
public final class LiveLoad implements Load {
  private static final int BUCKET_BITS = 7;

  private final Cargo cargo;
  private final int[] used;
  private LiveBox[] boxes = new LiveBox[0];
  private int size;
  private int movedX;
  private int movedY;

  /** The boxes below this index have their contacts. */
  private int linked;

  private final @Nullable LiveBox[] byTop = new LiveBox[1 << BUCKET_BITS];
  private final @Nullable LiveBox[] byBase = new LiveBox[1 << BUCKET_BITS];

  /** Creates an empty load. */
  public LiveLoad(Cargo cargo) {
    this.cargo = cargo;
    used = new int[cargo.kinds.length];
  }

  /** Returns a load of these boxes. */
  public static LiveLoad of(Cargo cargo, List<Packing.Packed> boxes) {
    LiveLoad load = new LiveLoad(cargo);
    int[] kindOf = cargo.kindsOfItems();
    for (Packing.Packed box : boxes) {
      Region at = box.place();
      load.push(kindOf[box.item()], box.item(), at.x(), at.y(), at.z(), at.dx(), at.dy(), at.dz());
    }
    return load;
  }

  /**
   * Returns how far all boxes together can move toward the origin, along x (0) or y (1): 0 or less.
   */
  int leastShift(int axis) {
    return -freeWay(axis, false);
  }

  /** Returns how far all boxes together can move away from the origin. */
  int greatestShift(int axis) {
    return freeWay(axis, true);
  }

  private int freeWay(int axis, boolean onward) {
    int room = axis == 0 ? cargo.hold.length() : cargo.hold.width();
    int way = size == 0 ? 0 : room;
    for (int i = 0; i < size && way > 0; i++) {
      LiveBox box = boxes[i];
      int from = axis == 0 ? box.x : box.y;
      int to = axis == 0 ? box.endX : box.endY;
      way = Math.min(way, onward ? room - to : from);
      for (Region o : cargo.hold.obstacles()) {
        boolean inLine =
            box.z <= o.endZ()
                && o.z() < box.endZ
                && (axis == 0
                    ? box.y < o.endY() && o.y() < box.endY
                    : box.x < o.endX() && o.x() < box.endX);
        int ahead = (axis == 0 ? o.x() : o.y()) - to;
        int behind = from - (axis == 0 ? o.endX() : o.endY());
        if (inLine && (onward ? behind : ahead) < 0) {
          way = Math.min(way, Math.max(0, onward ? ahead : behind));
        }
      }
    }
    return way;
  }

  /** Moves all boxes, within their free way, which changes no contact. */
  void shift(int axis, int by) {
    int dx = axis == 0 ? by : 0;
    int dy = by - dx;
    for (int i = 0; i < size; i++) {
      LiveBox box = boxes[i];
      box.x += dx;
      box.endX += dx;
      box.y += dy;
      box.endY += dy;
    }
    movedX += dx;
    movedY += dy;
  }

  /** Moves all boxes back to where they were added. */
  public void unshift() {
    shift(0, -movedX);
    shift(1, -movedY);
  }

  /** Adds the next box of a kind. */
  public void push(int kind, int x, int y, int z, int dx, int dy, int dz) {
    push(kind, cargo.kinds[kind].item(used[kind]), x, y, z, dx, dy, dz);
  }

  /** Adds a box of a given item. */
  public void push(int kind, int item, int x, int y, int z, int dx, int dy, int dz) {
    if (size == boxes.length) {
      grow();
    }
    Kind of = cargo.kinds[kind];
    LiveBox box = boxes[size++];
    used[kind]++;
    box.kind = kind;
    box.item = item;
    box.stop = of.stop;
    box.weight = of.weight;
    box.x = x;
    box.y = y;
    box.z = z;
    box.endX = x + dx;
    box.endY = y + dy;
    box.endZ = z + dz;
  }

  private void grow() {
    boxes = Arrays.copyOf(boxes, Math.max(8, 2 * size));
    for (int i = size; i < boxes.length; i++) {
      boxes[i] = new LiveBox(cargo.items, i);
    }
  }

  /** Removes the newest boxes, down to this many. */
  public void truncate(int count) {
    while (linked > count) {
      unlink(boxes[--linked]);
    }
    while (size > count) {
      used[boxes[--size].kind]--;
    }
  }

  /** Returns a lasting copy. */
  public Packing toPacking() {
    if (SelfCheck.ON) {
      SelfCheck.contacts(this);
    }
    List<Packing.Packed> packed = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      LiveBox box = boxes[i];
      packed.add(
          new Packing.Packed(
              box.item, box.stop, new Region(box.x, box.y, box.z, box.endX, box.endY, box.endZ)));
    }
    // Summed by kind, so that equal loads have equal worth whatever their order.
    double worth = 0;
    double volume = 0;
    for (int kind = 0; kind < used.length; kind++) {
      worth += used[kind] * cargo.kinds[kind].worth;
      volume += used[kind] * cargo.kinds[kind].volume;
    }
    return new Packing(packed, worth, volume);
  }

  @Override
  public Cuboid container() {
    return cargo.hold.container();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Box box(int index) {
    return boxes[Objects.checkIndex(index, size)];
  }

  @Override
  public List<Box> beneath(Box box) {
    return withContacts(box).beneath;
  }

  @Override
  public List<Box> restingOn(Box box) {
    return withContacts(box).restingOn;
  }

  @Override
  public List<Cuboid> obstaclesBeneath(Box box) {
    List<Cuboid> found = List.of();
    for (Region shelf : cargo.hold.shelves()) {
      if (shelf.endZ() == box.z() && shelf.sharedArea(box) > 0) {
        found = new ArrayList<>(found);
        found.add(shelf);
      }
    }
    return found;
  }

  @Override
  public long contactArea(Box box) {
    return box.z() == 0 ? box.baseArea() : withContacts(box).contact;
  }

  @Override
  public List<Box> inLine(Box box, Direction direction) {
    LiveBox a = boxes[box.index()];
    BoxList line = a.line(direction);
    line.reset();
    for (int i = 0; i < size; i++) {
      LiveBox b = boxes[i];
      boolean inX = a.x < b.endX && b.x < a.endX;
      boolean inY = a.y < b.endY && b.y < a.endY;
      boolean inZ = a.z < b.endZ && b.z < a.endZ;
      boolean hit =
          switch (direction) {
            case FRONT -> inY && inZ && b.endX <= a.x;
            case REAR -> inY && inZ && b.x >= a.endX;
            case LEFT -> inX && inZ && b.endY <= a.y;
            case RIGHT -> inX && inZ && b.y >= a.endY;
            case DOWN -> inX && inY && b.endZ <= a.z;
            case UP -> inX && inY && b.z >= a.endZ;
          };
      if (hit) {
        line.push(b);
      }
    }
    return line;
  }

  private LiveBox withContacts(Box box) {
    while (linked < size) {
      link(boxes[linked++]);
    }
    return boxes[box.index()];
  }

  private void link(LiveBox box) {
    box.beneath.reset();
    box.restingOn.reset();
    box.contact = 0;
    if (box.z > 0) {
      for (LiveBox under = byTop[bucket(box.z)]; under != null; under = under.nextByTop) {
        join(under, box);
      }
      if (!cargo.hold.shelves().isEmpty()) {
        obstaclesBeneath(box).forEach(shelf -> box.contact += shelf.sharedArea(box));
      }
    }
    for (LiveBox over = byBase[bucket(box.endZ)]; over != null; over = over.nextByBase) {
      join(box, over);
    }
    box.nextByTop = byTop[bucket(box.endZ)];
    byTop[bucket(box.endZ)] = box;
    box.nextByBase = byBase[bucket(box.z)];
    byBase[bucket(box.z)] = box;
  }

  private static void join(LiveBox under, LiveBox over) {
    if (under.endZ == over.z
        && under.x < over.endX
        && over.x < under.endX
        && under.y < over.endY
        && over.y < under.endY) {
      under.restingOn.push(over);
      over.beneath.push(under);
      over.contact += under.sharedArea(over);
    }
  }

  /** The newest box is the last in each list that holds it. */
  private void unlink(LiveBox box) {
    for (int i = 0; i < box.beneath.size(); i++) {
      box.beneath.get(i).restingOn.pop();
    }
    for (int i = 0; i < box.restingOn.size(); i++) {
      LiveBox over = box.restingOn.get(i);
      over.beneath.pop();
      over.contact -= over.sharedArea(box);
    }
    byTop[bucket(box.endZ)] = box.nextByTop;
    byBase[bucket(box.z)] = box.nextByBase;
  }

  private static int bucket(int level) {
    return (level * 0x9E3779B1) >>> (Integer.SIZE - BUCKET_BITS);
  }
}
