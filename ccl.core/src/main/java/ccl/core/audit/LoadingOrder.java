package ccl.core.audit;

import ccl.api.Item;
import ccl.api.rule.Box;
import ccl.api.rule.Direction;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a load's boxes in an order in which a crew can bring them in, from the cab end backward. */
public final class LoadingOrder {
  private static final Comparator<Packed> FROM_THE_CAB =
      Comparator.comparingInt((Packed box) -> box.place().x())
          .thenComparingInt(box -> box.place().z())
          .thenComparingInt(box -> box.place().y());
  private static final Comparator<Packed> LAST_STOP_FIRST =
      Comparator.comparingInt((Packed box) -> -box.stop()).thenComparing(FROM_THE_CAB);

  private final FixedLoad load;
  private final List<Box> order = new ArrayList<>();

  // Tarjan's algorithm: boxes that block each other in a ring form one component.
  private final int[] visit;
  private final int[] lowest;
  private final boolean[] ordered;
  private final Deque<Box> pending = new ArrayDeque<>();
  private int visits;

  /** All boxes below this index are ordered. */
  private int settled;

  private record Frame(Box box, Iterator<Box> before) {}

  private LoadingOrder(FixedLoad load) {
    this.load = load;
    visit = new int[load.size()];
    lowest = new int[load.size()];
    ordered = new boolean[load.size()];
  }

  /**
   * Orders a load.
   *
   * @param openSides the sides through which boxes come in; empty if stops need no order
   */
  public static List<Packed> of(
      List<Item> items, Hold hold, List<Packed> boxes, Set<Direction> openSides) {
    return after(List.of(), items, hold, boxes, openSides);
  }

  /** Orders the boxes that follow those aboard. */
  public static List<Packed> after(
      List<Packed> aboard,
      List<Item> items,
      Hold hold,
      List<Packed> boxes,
      Set<Direction> openSides) {
    List<Packed> sorted = new ArrayList<>(boxes);
    Comparator<Packed> inTurn = openSides.isEmpty() ? FROM_THE_CAB : LAST_STOP_FIRST;
    sorted.sort(inTurn);
    // Blocks are ordered first, so that each comes in as one step unless it is caught in a ring.
    List<Blocks.Block> blocks =
        Packing.isNested(sorted, items)
            ? withColumns(sorted, items, hold, inTurn)
            : blocks(sorted, hold);
    if (blocks.size() < sorted.size()) {
      List<Packed> outlines = blocks.stream().map(Blocks.Block::outline).toList();
      sorted.clear();
      order(aboard, items, hold, outlines, openSides)
          .forEach(block -> sorted.addAll(blocks.get(block).boxes()));
    }
    return order(aboard, items, hold, sorted, openSides).stream().map(sorted::get).toList();
  }

  private static List<Blocks.Block> blocks(List<Packed> sorted, Hold hold) {
    return Blocks.of(sorted, hold.width() / 3 * 2);
  }

  /** Nested cylinders come in column by column, as a line of them would shut in the next. */
  private static List<Blocks.Block> withColumns(
      List<Packed> sorted, List<Item> items, Hold hold, Comparator<Packed> inTurn) {
    return sorted.stream()
        .collect(
            Collectors.groupingBy(
                box ->
                    items.get(box.item()).isCylinder()
                        ? List.of(box.place().x(), box.place().y())
                        : List.of(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .flatMap(boxes -> blocks(boxes, hold).stream())
        .sorted(Comparator.comparing(Blocks.Block::outline, inTurn))
        .toList();
  }

  /** Returns the positions of sorted boxes, in loading order. */
  private static List<Integer> order(
      List<Packed> aboard,
      List<Item> items,
      Hold hold,
      List<Packed> sorted,
      Set<Direction> openSides) {
    boolean bySide = !openSides.stream().allMatch(Direction.REAR::equals);
    // Those aboard matter only where they decide which side a box comes in by.
    List<Packed> all = new ArrayList<>(bySide ? aboard : List.of());
    int first = all.size();
    all.addAll(sorted);
    FixedLoad load = new FixedLoad(Handover.interior(hold), Handover.boxes(items, all));
    return (bySide
            ? new Peeling(load, openSides).loadingOrder(first)
            : new LoadingOrder(load).throughTheRear())
        .stream().map(box -> box.index() - first).toList();
  }

  private List<Box> throughTheRear() {
    Deque<Frame> path = new ArrayDeque<>();
    for (Box root : load.boxes()) {
      settled = root.index();
      if (visit[root.index()] == 0) {
        path.push(enter(root));
      }
      while (!path.isEmpty()) {
        Frame frame = path.getFirst();
        int index = frame.box.index();
        if (!frame.before.hasNext()) {
          path.pop();
          leave(frame.box);
          if (!path.isEmpty()) {
            int parent = path.getFirst().box.index();
            lowest[parent] = Math.min(lowest[parent], lowest[index]);
          }
          continue;
        }
        Box other = frame.before.next();
        if (visit[other.index()] == 0) {
          path.push(enter(other));
        } else if (!ordered[other.index()]) {
          lowest[index] = Math.min(lowest[index], visit[other.index()]);
        }
      }
    }
    return order;
  }

  private Frame enter(Box box) {
    lowest[box.index()] = ++visits;
    visit[box.index()] = visits;
    pending.push(box);
    List<Box> before = new ArrayList<>();
    for (Direction direction : List.of(Direction.DOWN, Direction.FRONT)) {
      List<Box> line = load.inLine(box, direction, Shadows.Range.from(settled));
      for (int i = 0; i < line.size(); i++) {
        if (!ordered[line.get(i).index()]) {
          before.add(line.get(i));
        }
      }
    }
    return new Frame(box, before.iterator());
  }

  private void leave(Box box) {
    if (lowest[box.index()] != visit[box.index()]) {
      return;
    }
    int from = order.size();
    while (!ordered[box.index()]) {
      Box member = pending.pop();
      ordered[member.index()] = true;
      order.add(member);
    }
    // In a ring some box must be lifted past another; at least each comes after its supports.
    order
        .subList(from, order.size())
        .sort(Comparator.comparingInt(Box::z).thenComparingInt(Box::index));
  }
}
