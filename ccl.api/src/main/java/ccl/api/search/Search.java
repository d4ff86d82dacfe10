package ccl.api.search;

import ccl.api.Budget;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.Violation;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One solve, as a {@link Strategy} sees it. */
@ProviderType
public interface Search {
  /** Returns the problem, with every active rule and its settings listed. */
  Problem problem();

  /** Returns the budget. */
  Budget budget();

  /** Returns whether the budget is spent, the caller has cancelled, or everything is loaded. */
  boolean isOver();

  /**
   * Offers a load, in any order. It is ordered and audited, and kept if it is valid and the best so
   * far. Each offer counts as one unit of effort.
   *
   * @return why the load is not valid; empty if it is
   */
  List<Violation> offer(List<Placement> load);
}
