package ccl.core.audit;

import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Orders a load whose boxes may leave by a side, by unloading it in thought. Taking a free box
 * never blocks another, so this finds an order whenever there is one.
 */
final class Peeling {
  private final FixedLoad load;
  private final List<Direction> ways = new ArrayList<>(List.of(Direction.UP));

  /** For each way, and each box, how many boxes are still in line with it. */
  private final int[][] blockers;

  private final BitSet aboard = new BitSet();
  private final BitSet free = new BitSet();

  /** Takes a load that is sorted with the last stop first. */
  Peeling(FixedLoad load, Set<Direction> openSides) {
    this.load = load;
    ways.addAll(openSides);
    blockers = new int[ways.size()][load.size()];
    aboard.set(0, load.size());
    for (Box box : load.boxes()) {
      for (int way = 0; way < ways.size(); way++) {
        blockers[way][box.index()] = load.inLine(box, ways.get(way)).size();
      }
      noteIfFree(box.index());
    }
  }

  /** Orders the boxes from {@code first} on. Those before it stay in. */
  List<Box> loadingOrder(int first) {
    List<Box> order = new ArrayList<>();
    while (aboard.length() > first) {
      Box last = load.box(aboard.length() - 1);
      Box box = free.length() <= first ? last : load.box(free.length() - 1);
      // If no box of this stop is free, the load is not valid, and its audit will say so.
      box = box.stop() == last.stop() ? box : last;
      order.add(box);
      take(box);
    }
    Collections.reverse(order);
    return order;
  }

  private void take(Box box) {
    aboard.clear(box.index());
    free.clear(box.index());
    for (int way = 0; way < ways.size(); way++) {
      for (Box other : load.inLine(box, opposite(ways.get(way)))) {
        blockers[way][other.index()]--;
        noteIfFree(other.index());
      }
    }
  }

  private void noteIfFree(int box) {
    for (int way = 1; way < ways.size(); way++) {
      if (aboard.get(box) && blockers[0][box] == 0 && blockers[way][box] == 0) {
        free.set(box);
      }
    }
  }

  private static Direction opposite(Direction way) {
    return switch (way) {
      case FRONT -> Direction.REAR;
      case REAR -> Direction.FRONT;
      case LEFT -> Direction.RIGHT;
      case RIGHT -> Direction.LEFT;
      case DOWN -> Direction.UP;
      case UP -> Direction.DOWN;
    };
  }
}
