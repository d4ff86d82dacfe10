package ccl.core.cargo;

import ccl.api.rule.Region;
import java.util.List;

/** A load as a search hands it over: boxes in no particular order. */
public record Packing(List<Packed> boxes, double worth, double volume) {
  /** The load with nothing in it. */
  public static final Packing EMPTY = new Packing(List.of(), 0, 0);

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
