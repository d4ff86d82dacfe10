package ccl.core.cargo;

import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.rule.Region;
import java.util.Comparator;
import java.util.List;

/** A load as a search hands it over: boxes in no particular order. */
public record Packing(List<Packed> boxes, double worth, double volume) {
  /** The load with nothing in it. */
  public static final Packing EMPTY = new Packing(List.of(), 0, 0);

  /** Counts boxes by item, in an order of so many items. */
  public static int[] counts(List<Packed> boxes, int items) {
    int[] counts = new int[items];
    boxes.forEach(box -> counts[box.item]++);
    return counts;
  }

  /** Returns whether it has each set of an order whole or not at all. */
  public boolean hasWholeSets(List<Item> items) {
    List<ItemSet> sets = ItemSet.in(items);
    int[] counts = sets.isEmpty() ? new int[0] : counts(boxes, items.size());
    return sets.stream().allMatch(set -> set.isWholeIn(counts));
  }

  /** Returns whether the squares around some cylinders overlap, which no search can go on from. */
  public static boolean isNested(List<Packed> boxes, List<Item> items) {
    List<Region> round =
        boxes.stream()
            .filter(box -> items.get(box.item).isCylinder())
            .map(Packed::place)
            .sorted(Comparator.comparingInt(Region::x))
            .toList();
    for (int i = 0; i < round.size(); i++) {
      Region one = round.get(i);
      for (int j = i + 1; j < round.size() && round.get(j).x() < one.endX(); j++) {
        if (one.z() == round.get(j).z() && one.sharedArea(round.get(j)) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns how far from the cab the load ends. */
  public int length() {
    return boxes.stream().mapToInt(box -> box.place.endX()).max().orElse(0);
  }

  /**
   * One box.
   *
   * @param item the position of its item in the problem
   */
  public record Packed(int item, int stop, Region place) {}
}
