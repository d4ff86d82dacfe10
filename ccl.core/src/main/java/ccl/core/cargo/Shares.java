package ccl.core.cargo;

import ccl.api.Container;
import ccl.api.preference.Allocation;
import java.util.List;

/** A fleet as preferences see it: each vehicle's container, and its boxes of each item. */
public record Shares(List<Container> containers, List<int[]> counts) implements Allocation {
  @Override
  public int vehicles() {
    return counts.size();
  }

  @Override
  public Container container(int vehicle) {
    return containers.get(vehicle);
  }

  @Override
  public int boxes(int vehicle, int itemIndex) {
    return counts.get(vehicle)[itemIndex];
  }
}
