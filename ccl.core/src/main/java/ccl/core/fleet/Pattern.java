package ccl.core.fleet;

import ccl.core.cargo.Packing;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One vehicle's load. It can be repeated for as long as its boxes last. */
record Pattern(VehicleLoader loader, Packing packing) {
  int boxes() {
    return packing.boxes().size();
  }

  double cost() {
    return loader.price;
  }

  int[] counts() {
    int[] counts = new int[loader.all.items.size()];
    addTo(counts, 1);
    return counts;
  }

  void addTo(int[] counts, int times) {
    packing.boxes().forEach(box -> counts[box.item()] += times);
  }

  double worth(double[] worths) {
    return packing.boxes().stream().mapToDouble(box -> worths[box.item()]).sum();
  }

  Set<Integer> stops() {
    return packing.boxes().stream()
        .map(Packing.Packed::stop)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
