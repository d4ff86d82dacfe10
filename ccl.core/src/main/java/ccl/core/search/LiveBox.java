package ccl.core.search;

import ccl.api.Item;
import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One position in a {@link LiveLoad}, reused for each box that takes it. */
final class LiveBox implements Box {
  private final List<Item> items;
  final int index;
  int item;
  int kind;
  int stop;
  double weight;
  int x;
  int y;
  int z;
  int endX;
  int endY;
  int endZ;

  final BoxList beneath = new BoxList();
  final BoxList restingOn = new BoxList();
  long contact;

  // The next older box in the same bucket of tops, and of bases.
  @Nullable LiveBox nextByTop;
  @Nullable LiveBox nextByBase;

  private @Nullable BoxList @Nullable [] lines;

  LiveBox(List<Item> items, int index) {
    this.items = items;
    this.index = index;
  }

  /** Returns this box's own list for a direction, so that rules may nest their queries. */
  BoxList line(Direction direction) {
    if (lines == null) {
      lines = new BoxList[Direction.values().length];
    }
    @SuppressWarnings("EnumOrdinal") // An EnumMap for each box would cost more than the query.
    int slot = direction.ordinal();
    BoxList line = lines[slot];
    if (line == null) {
      line = new BoxList();
      lines[slot] = line;
    }
    return line;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Item item() {
    return items.get(item);
  }

  @Override
  public int itemIndex() {
    return item;
  }

  @Override
  public int stop() {
    return stop;
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  public int x() {
    return x;
  }

  @Override
  public int y() {
    return y;
  }

  @Override
  public int z() {
    return z;
  }

  @Override
  public int endX() {
    return endX;
  }

  @Override
  public int endY() {
    return endY;
  }

  @Override
  public int endZ() {
    return endZ;
  }

  @Override
  public String toString() {
    return "a box of " + item().id();
  }
}
