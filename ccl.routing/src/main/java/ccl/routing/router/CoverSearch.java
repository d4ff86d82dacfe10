package ccl.routing.router;

import ccl.api.internal.search.CoverLp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * Finds the cheapest whole columns that cover some rows, by branching on whether two rows share a
 * column (Ryan and Foster 1981).
 */
final class CoverSearch {
  /** A share within this of 0 or 1 is whole. */
  static final double WHOLE = 0.01;

  /** A cover must be cheaper by this share, which is more than the programme's own error. */
  private static final double GAIN = 2e-6;

  /**
   * The pair that is branched on is together about this often. Above a half, the first branch is
   * the likelier.
   */
  private static final double BEST_SPLIT = 0.6;

  private static final int PIVOTS_PER_NODE = 3000;

  private final CoverLp lp;
  private final List<int[]> columns;
  private final List<BitSet> columnsOfRow = new ArrayList<>();
  private final BooleanSupplier isOver;
  private final long mostPivots;
  private double bar;
  private List<Integer> best = List.of();

  private CoverSearch(
      CoverLp lp, List<int[]> columns, double bar, long mostPivots, BooleanSupplier isOver) {
    this.lp = lp;
    this.columns = columns;
    this.bar = bar * (1 - GAIN);
    this.mostPivots = mostPivots;
    this.isOver = isOver;
    for (int row = 0; row < lp.rows; row++) {
      columnsOfRow.add(new BitSet());
    }
    for (int column = 0; column < columns.size(); column++) {
      int[] rows = columns.get(column);
      for (int i = 0; i < rows.length; i++) {
        columnsOfRow.get(rows[i]).set(column);
      }
    }
  }

  /**
   * Returns the columns of the best cover below a cost that it finds in so many pivots; none if it
   * finds none. The programme must hold just these columns, of which only the rows that are covered
   * once are given.
   */
  static List<Integer> run(
      CoverLp lp, List<int[]> columns, double bar, long mostPivots, BooleanSupplier isOver) {
    CoverSearch search = new CoverSearch(lp, columns, bar, mostPivots, isOver);
    // Paths that turn against the programme's advice few times come first.
    for (int turns = 1; !search.branch(turns) && !search.isSpent(); ) {
      turns *= 2;
    }
    return search.best;
  }

  private boolean isSpent() {
    return lp.pivots >= mostPivots || isOver.getAsBoolean();
  }

  /** Returns whether it has looked at every branch. */
  private boolean branch(int turns) {
    double bound = lp.solve(PIVOTS_PER_NODE);
    lp.pivots++;
    if (bound >= bar) {
      return true;
    }
    Map<Integer, Double> used = lp.solution();
    Map<Integer, Double> pairs = new TreeMap<>();
    used.forEach(
        (column, share) -> {
          int[] rows = columns.get(column);
          for (int i = 0; i < rows.length && share < 1 - WHOLE; i++) {
            for (int j = 0; j < i; j++) {
              pairs.merge(
                  Math.min(rows[i], rows[j]) * lp.rows + Math.max(rows[i], rows[j]),
                  share,
                  Double::sum);
            }
          }
        });
    Optional<Map.Entry<Integer, Double>> pair =
        pairs.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() > WHOLE
                        && entry.getValue() < 1 - WHOLE
                        && isParted(entry.getKey(), used.keySet()))
            .min(Comparator.comparingDouble(entry -> Math.abs(entry.getValue() - BEST_SPLIT)));
    if (pair.isEmpty()) {
      if (used.values().stream().allMatch(share -> share < WHOLE || share > 1 - WHOLE)) {
        best =
            used.entrySet().stream()
                .filter(entry -> entry.getValue() > WHOLE)
                .map(Map.Entry::getKey)
                .toList();
        bar = bound * (1 - GAIN);
      }
      return true;
    }
    BitSet one = columnsOfRow.get(pair.get().getKey() / lp.rows);
    BitSet other = columnsOfRow.get(pair.get().getKey() % lp.rows);
    BitSet parting = (BitSet) one.clone();
    parting.xor(other);
    BitSet joining = (BitSet) one.clone();
    joining.and(other);
    boolean whole = without(parting, turns);
    return turns > 0 && without(joining, turns - 1) && whole;
  }

  /**
   * Where rows are left uncovered in part, a pair may be neither together nor parted, and a branch
   * on it would change nothing.
   */
  private boolean isParted(int pair, Set<Integer> used) {
    BitSet one = columnsOfRow.get(pair / lp.rows);
    BitSet other = columnsOfRow.get(pair % lp.rows);
    return used.stream().anyMatch(column -> one.get(column) != other.get(column));
  }

  private boolean without(BitSet banned, int turns) {
    if (isSpent()) {
      return false;
    }
    banned.stream().forEach(column -> lp.ban(column, 1));
    boolean whole = branch(turns);
    banned.stream().forEach(column -> lp.ban(column, -1));
    return whole;
  }
}
