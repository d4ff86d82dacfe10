package ccl.core.cargo;

import static ccl.api.Numbers.toTicks;

import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Converts placements that nobody has checked, such as those of an earlier or an edited plan. */
public final class PackedBoxes {
  /** Keeps every sum of two coordinates, in ticks, within an int. */
  private static final double FARTHEST = Integer.MAX_VALUE / 2.0 / Numbers.TICKS;

  private final List<Item> items;
  private final Map<String, Integer> positions = new HashMap<>();

  /** Takes the problem's items. */
  public PackedBoxes(List<Item> items) {
    this.items = items;
    items.forEach(item -> positions.put(item.id(), positions.size()));
  }

  /** Returns those that are of an item, and take up some room. */
  public List<Packed> of(List<Placement> placements) {
    return placements.stream().flatMap(box -> of(box).stream()).toList();
  }

  /** Returns the box, if it is of an item and takes up some room. */
  public Optional<Packed> of(Placement p) {
    Integer item = positions.get(p.item());
    if (item == null
        || !DoubleStream.of(p.x(), p.y(), p.z(), p.dx(), p.dy(), p.dz())
            .allMatch(length -> Math.abs(length) < FARTHEST)
        || toTicks(Math.min(p.dx(), Math.min(p.dy(), p.dz()))) <= 0) {
      return Optional.empty();
    }
    int x = toTicks(p.x());
    int y = toTicks(p.y());
    int z = toTicks(p.z());
    return Optional.of(
        new Packed(
            item,
            items.get(item).stop(),
            new Region(x, y, z, x + toTicks(p.dx()), y + toTicks(p.dy()), z + toTicks(p.dz()))));
  }
}
