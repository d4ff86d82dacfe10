package ccl.pallets.stack;

import ccl.api.internal.search.Clock;
import ccl.pallets.stack.Consignment.Tools;
import ccl.pallets.stack.SolverPacking.Packed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Seeks fewer pallets for the same cartons. Each way leaves them less orderly than the one before,
 * and its result is taken only if it saves a pallet.
 */
final class FewerPallets {

  /** Of the emptiest pallets, so many are tried for spreading over the others. */
  private static final int SPREAD_TRIES = 4;

  /** Mixed cartons fill no pallets past this share, so the solver is not asked for more. */
  private static final double TIGHTEST = 0.94;

  /** The most full pallets that are broken up to save one: by layers, and for the solver. */
  private static final int MOST_RELAYERED = 30;

  private static final int MOST_REPACKED = 6;

  /** The share of the budget for the ways before the solver; half with no full pallets. */
  private static final double BEFORE_SOLVER = 0.6;

  /** The share of the rest for the solver's first try, and then for its second. */
  private static final double[] SOLVER_SHARES = {0.35, 0.97};

  private final Tools tools;
  private final Room room;
  private List<Stack> full;
  private List<Stack> mixed;

  FewerPallets(Tools tools, Room room, List<Stack> full, List<Stack> mixed) {
    this.tools = tools;
    this.room = room;
    this.full = full;
    this.mixed = mixed;
  }

  /** Returns the full pallets of one article, which may have been topped up. */
  List<Stack> full() {
    return full;
  }

  List<Stack> mixed() {
    return mixed;
  }

  boolean isPossible() {
    return couldBeFewer(all(), 1);
  }

  private List<Stack> all() {
    return Stream.concat(full.stream(), mixed.stream()).toList();
  }

  private boolean couldBeFewer(List<Stack> stacks, double fill) {
    return stacks.size() > 1 && Stack.needed(stacks, room, fill) < stacks.size();
  }

  void run(Clock whole, Random random) {
    Clock clock = new Clock(whole.take(full.isEmpty() ? BEFORE_SOLVER / 2 : BEFORE_SOLVER));

    spreadEmptiest(false, clock);
    boolean gained = true;
    while (gained) {
      gained = relayer(clock, random);
    }
    spreadEmptiest(true, clock);
    boolean breaksFull = false;
    for (double share : SOLVER_SHARES) {
      List<Stack> broken =
          full.stream()
              .distinct()
              .sorted(Comparator.comparingDouble(Stack::fullness))
              .limit(breaksFull ? MOST_REPACKED : 0)
              .toList();
      breaksFull = !repack(broken, whole, share);
      if (!breaksFull) {
        spreadEmptiest(true, whole);
      }
    }
  }

  /** Does away with one pallet after another, for as long as its cartons find room on the rest. */
  private void spreadEmptiest(boolean overFull, Clock clock) {
    boolean gained = true;
    while (gained && couldBeFewer(overFull ? all() : mixed, 1)) {
      gained = false;
      for (Stack emptiest :
          (overFull ? all() : mixed)
              .stream()
                  .distinct()
                  .sorted(Comparator.comparingDouble(Stack::fullness))
                  .limit(SPREAD_TRIES)
                  .toList()) {
        gained = gained || (!clock.isTimeUp() && spread(emptiest, overFull));
      }
    }
  }

  private boolean spread(Stack emptied, boolean overFull) {
    List<Stack> otherMixed = new ArrayList<>(mixed);
    List<Stack> otherFull = new ArrayList<>(full);
    if (!otherMixed.remove(emptied)) {
      otherFull.remove(emptied);
    }
    Stock stock = Stock.of(emptied.cartons());
    otherMixed = tools.mixing().spread(stock, otherMixed);
    if (overFull) {
      otherFull = tools.mixing().spread(stock, otherFull);
    }
    if (stock.isEmpty()) {
      mixed = otherMixed;
      full = otherFull;
    }
    return stock.isEmpty();
  }

  /** Saves a pallet by sharing layers out anew, with as few full pallets broken up as it can. */
  private boolean relayer(Clock clock, Random random) {
    List<Stack> spare = oneOfEachInTurn();
    for (int count = 0; !clock.isTimeUp(); count = Math.min(spare.size(), 2 * count + 2)) {
      List<Stack> broken = spare.subList(0, count);
      List<Stack> some = withMixed(broken);
      Optional<List<Stack>> fewer = Optional.empty();
      for (boolean partsAsLayers : new boolean[] {true, false}) {
        if (fewer.isEmpty() && couldBeFewer(some, 1)) {
          fewer = new Relayering(some, room, tools.mixing(), partsAsLayers).run(random, clock);
        }
      }
      fewer.ifPresent(stacks -> replace(broken, stacks));
      if (fewer.isPresent() || count == spare.size()) {
        return fewer.isPresent();
      }
    }
    return false;
  }

  /** Returns full pallets, with one of each kind before a second of any, and the emptier first. */
  private List<Stack> oneOfEachInTurn() {
    Map<Stack, Integer> seen = new HashMap<>();
    Map<Integer, List<Stack>> turns = new TreeMap<>();
    full.stream()
        .sorted(Comparator.comparingDouble(Stack::fullness))
        .forEachOrdered(
            stack ->
                turns
                    .computeIfAbsent(seen.merge(stack, 1, Integer::sum), any -> new ArrayList<>())
                    .add(stack));
    return turns.values().stream().flatMap(List::stream).limit(MOST_RELAYERED).toList();
  }

  /** Has the solver pack the mixed pallets afresh, with some full ones. */
  private boolean repack(List<Stack> broken, Clock clock, double share) {
    List<Stack> some = withMixed(broken);
    if (clock.isTimeUp() || !couldBeFewer(some, TIGHTEST)) {
      return false;
    }
    Packed packed = tools.packing().pack(Stock.on(some), room, clock.take(share));
    boolean fewer = packed.left().isEmpty() && packed.stacks().size() < some.size();
    if (fewer) {
      replace(broken, packed.stacks());
    }
    return fewer;
  }

  /** Returns some full pallets and the mixed ones, the emptiest last. */
  private List<Stack> withMixed(List<Stack> broken) {
    return Stream.concat(broken.stream(), mixed.stream())
        .sorted(Comparator.comparingDouble(stack -> -stack.fullness()))
        .toList();
  }

  private void replace(List<Stack> broken, List<Stack> fewer) {
    full = new ArrayList<>(full);
    broken.forEach(full::remove);
    mixed = fewer;
  }
}
