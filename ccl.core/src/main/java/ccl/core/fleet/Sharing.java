package ccl.core.fleet;

import ccl.api.internal.search.Clock;
import ccl.core.bind.BoundCosts;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Shares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moves boxes between a fleet's vehicles while that lowers what the preferences charge for the
 * fleet. It adds no vehicle, and splits no stop that was whole.
 */
final class Sharing {
  /** Past this many vehicles times items, their counts would take too much memory and time. */
  static final int MOST_COUNTS = 2_000_000;

  /** The share of the budget that is left for loading one vehicle anew. */
  private static final double ONE_TRY = 0.03;

  /** Moves are drawn at random, so many for each that is tried. */
  private static final int DRAWS = 200;

  /** It ends once this many moves in a row could not be loaded. */
  private static final int PATIENCE = 12;

  /** While no move gains, it draws up to this many before it gives up. */
  private static final int MOST_DRAWS = 10 * DRAWS;

  /** Boxes that go from one vehicle to another; a negative count goes the other way. */
  private record Move(int from, int to, List<Integer> counts) {
    int[] boxes() {
      return counts.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private final Order order;
  private final FleetLoad fleet;
  private final BoundCosts costs;
  private final SplittableRandom random;
  private final Shares shares;
  private final Set<Move> failed = new HashSet<>();

  Sharing(Order order, FleetLoad fleet, BoundCosts costs, long seed) {
    this.order = order;
    this.fleet = fleet;
    this.costs = costs;
    random = new SplittableRandom(seed);
    shares =
        new Shares(
            fleet.loads.stream().map(load -> load.loader().vehicle.container()).toList(),
            fleet.loads.stream()
                .map(Pattern::counts)
                .collect(Collectors.toCollection(ArrayList::new)));
  }

  void run(Clock clock) {
    while (shares.vehicles() > 1 && failed.size() < PATIENCE && !clock.isOver()) {
      Move move = bestMove(clock);
      if (move == null) {
        return;
      }
      if (fleet.move(move.from, move.to, move.boxes(), () -> clock.share(ONE_TRY))) {
        book(move, 1);
        failed.clear();
      } else {
        failed.add(move);
      }
    }
  }

  private @Nullable Move bestMove(Clock clock) {
    Move best = null;
    double least = costs.ofFleet(shares) * (1 - 1e-6);
    for (int i = 0;
        i < (best == null ? MOST_DRAWS : DRAWS) && least > 0 && !clock.isTimeUp();
        i++) {
      Move move = draw();
      book(move, 1);
      double cost = costs.ofFleet(shares);
      boolean emptied = Arrays.stream(shares.counts().get(move.from)).sum() == 0;
      book(move, -1);
      if (cost < least && !emptied && !failed.contains(move)) {
        least = cost;
        best = move;
      }
    }
    return best;
  }

  /** Draws boxes that go one way, and for half of the moves some that come back. */
  private Move draw() {
    int from = random.nextInt(shares.vehicles());
    int to = (from + 1 + random.nextInt(shares.vehicles() - 1)) % shares.vehicles();
    int[] boxes = part(from, to);
    boxes = random.nextBoolean() ? boxes : Order.plus(boxes, part(to, from), -1);
    return new Move(from, to, Arrays.stream(boxes).boxed().toList());
  }

  /** Draws some of an item's boxes if both vehicles go to its stop, and else the whole stop. */
  private int[] part(int from, int to) {
    List<Packed> boxes = fleet.loads.get(from).packing().boxes();
    Packed box = boxes.get(random.nextInt(boxes.size()));
    int[] aboard = shares.counts().get(from);
    if (order.volume(box.stop(), shares.counts().get(to)) == 0) {
      return order.ofStop(box.stop(), aboard);
    }
    int[] some = new int[aboard.length];
    some[box.item()] = 1 + random.nextInt(1 + random.nextInt(aboard[box.item()]));
    return some;
  }

  private void book(Move move, int times) {
    List<int[]> counts = shares.counts();
    counts.set(move.from, Order.plus(counts.get(move.from), move.boxes(), -times));
    counts.set(move.to, Order.plus(counts.get(move.to), move.boxes(), times));
  }
}
