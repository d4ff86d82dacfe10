package ccl.pallets;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.ItemSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Parts large sets into like batches, each with pallets of its own. A batch holds whole sets, so
 * the pallets of all batches again make sets, which vehicles can share.
 */
final class SetBatches {
  // A set stays in one batch up to the first share of the smallest vehicle. Past that, each batch
  // has at most the second.
  private static final double UNPARTED = 0.5;
  private static final double BATCH = 0.2;

  private final Map<String, Integer> batches = new HashMap<>();

  SetBatches(List<Item> items, List<Container> vehicles) {
    for (ItemSet set : ItemSet.in(items)) {
      List<Item> own = set.items().stream().map(items::get).toList();
      double volume = own.stream().mapToDouble(item -> item.quantity() * item.volume()).sum();
      double weight = own.stream().mapToDouble(item -> item.quantity() * item.weight()).sum();
      double share =
          vehicles.stream()
              .mapToDouble(
                  space ->
                      Math.max(
                          volume / space.volume(), weight == 0 ? 0 : weight / space.maxWeight()))
              .max()
              .orElse(0);
      int count =
          share <= UNPARTED
              ? 1
              : IntStream.range(1, set.count())
                  .filter(parts -> set.count() % parts == 0 && share / parts <= BATCH)
                  .findFirst()
                  .orElse(set.count());
      own.forEach(item -> batches.put(item.id(), count));
    }
  }

  /** Returns in how many batches an item is built. */
  int of(String item) {
    return batches.getOrDefault(item, 1);
  }

  /** Returns the boxes of one batch. */
  Item one(Item item) {
    return item.quantity(item.quantity() / of(item.id()));
  }
}
