package ccl.core.bind;

import ccl.api.rule.Load;
import java.util.ArrayList;
import java.util.List;

/** One thread's constraints for all active rules that have something to do. */
public final class BoundRules {
  private final List<BoundRule> list = new ArrayList<>();
  private final Guarantees guarantees = new Guarantees();

  BoundRules(ActiveRules active, Pulse pulse) {
    for (ActiveRule rule : active.list()) {
      BoundRule bound = new BoundRule(rule, pulse);
      if (!bound.isIdle()) {
        list.add(bound);
        guarantees.add(bound);
      }
    }
  }

  /** Returns the constraints. */
  public List<BoundRule> list() {
    return list;
  }

  /** Returns what they guarantee together. */
  public Guarantees guarantees() {
    return guarantees;
  }

  /** Returns how far a finished load is from meeting the rules about the whole. */
  public double excess(Load load) {
    double excess = 0;
    for (BoundRule rule : list) {
      excess += rule.hints().isWholeLoad() ? rule.excess(load) : 0;
    }
    return excess;
  }
}
