package ccl.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Items that go into a vehicle together. Boxes are counted by their item's position in the order.
 *
 * @param items the positions of its items
 * @param each how many boxes of each one set has
 * @param count how many such sets are ordered
 */
public record ItemSet(String name, List<Integer> items, List<Integer> each, int count) {
  /**
   * Returns the sets of an order that have several items. Where each stop has several items of a
   * name, each stop's are a set of their own.
   */
  public static List<ItemSet> in(List<Item> order) {
    Map<String, List<Integer>> byName = new TreeMap<>();
    for (int i = 0; i < order.size(); i++) {
      String name = order.get(i).set();
      if (!name.isEmpty()) {
        byName.computeIfAbsent(name, any -> new ArrayList<>()).add(i);
      }
    }
    List<ItemSet> sets = new ArrayList<>();
    byName.forEach(
        (name, items) -> {
          Collection<List<Integer>> byStop =
              items.stream()
                  .collect(
                      Collectors.groupingBy(
                          item -> order.get(item).stop(), TreeMap::new, Collectors.toList()))
                  .values();
          if (byStop.stream().allMatch(own -> own.size() > 1)) {
            byStop.forEach(own -> sets.add(of(name, own, order)));
          } else if (items.size() > 1) {
            sets.add(of(name, items, order));
          }
        });
    return sets;
  }

  private static ItemSet of(String name, List<Integer> items, List<Item> order) {
    int count =
        items.stream()
            .map(item -> BigInteger.valueOf(order.get(item).quantity()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    return new ItemSet(
        name,
        items,
        items.stream().map(item -> order.get(item).quantity() / count).toList(),
        count);
  }

  /** Counts placements by item. Those of no item in the order are passed over. */
  public static int[] counts(List<Item> order, Collection<Placement> boxes) {
    Map<String, Integer> placed = new HashMap<>();
    boxes.forEach(box -> placed.merge(box.item(), 1, Integer::sum));
    return order.stream().mapToInt(item -> placed.getOrDefault(item.id(), 0)).toArray();
  }

  /** Returns how many whole sets some boxes make. */
  public int wholeIn(int[] counts) {
    return IntStream.range(0, items.size())
        .map(i -> counts[items.get(i)] / each.get(i))
        .min()
        .orElse(0);
  }

  /** Returns whether some boxes have no part of a set beyond whole ones. */
  public boolean isWholeIn(int[] counts) {
    int whole = wholeIn(counts);
    return IntStream.range(0, items.size())
        .allMatch(i -> counts[items.get(i)] == whole * each.get(i));
  }

  /** Returns whether some boxes have any of its own. */
  public boolean isAmong(int[] counts) {
    return items.stream().anyMatch(item -> counts[item] > 0);
  }

  /** Sets the counts of its items to those of so many sets. */
  public void put(int sets, int[] counts) {
    for (int i = 0; i < items.size(); i++) {
      counts[items.get(i)] = sets * each.get(i);
    }
  }
}
