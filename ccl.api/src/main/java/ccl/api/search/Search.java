package ccl.api.search;

import ccl.api.Budget;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.api.rule.Hints;
import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One search, as a {@link Strategy} sees it. Thread-safe. */
@ProviderType
public interface Search {
  /**
   * Returns the boxes to load, less those that fit no way, with every active rule and its settings
   * listed.
   */
  Problem problem();

  /**
   * Returns what the active rules guarantee together, of support, open sides, stacking, regions,
   * gaps and weight. Where two rules give a pair of items a gap, it is one of the two.
   */
  Hints hints();

  /** Returns the budget. */
  Budget budget();

  /** Returns whether a load is of use only if it is complete, as in a check. */
  boolean needsAll();

  /** Returns the time that is left; very long if the budget has no limit on time. */
  Duration timeLeft();

  /** Returns whether the budget is spent, the caller has cancelled, or the answer is known. */
  boolean isOver();

  /**
   * Runs the strategy {@code auto} on a share of the budget that is left, to have a load to start
   * from.
   */
  void runAuto(double share);

  /** Returns the best load so far, in no particular order. */
  List<Placement> best();

  /**
   * Offers a load, in any order. It is ordered and audited, and kept if it is valid and the best so
   * far: of more value, or of the same value and cheaper by the preferences, even after {@link
   * #isOver()}. Each offer counts as one unit of effort.
   *
   * @return why the load is not valid; empty if it is
   */
  List<Violation> offer(List<Placement> load);

  /** Adds a warning to the plan of a {@code solve} or a {@code check}. */
  void warn(String warning);

  /** States, in a planner's words, a proof that no load is complete. Nothing checks it. */
  void refute(String reason);

  /**
   * States that no load has more value than this, where a box without one counts its volume.
   * Nothing checks it.
   */
  void bound(double value);
}
