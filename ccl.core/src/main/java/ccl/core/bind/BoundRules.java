package ccl.core.bind;

import java.util.ArrayList;
import java.util.List;

/** One thread's constraints for all active rules that have something to do. */
public final class BoundRules {
  private final List<BoundRule> list = new ArrayList<>();
  private final Guarantees guarantees = new Guarantees();

  /** Binds each rule anew. */
  public BoundRules(ActiveRules active) {
    for (ActiveRule rule : active.list()) {
      BoundRule bound = new BoundRule(rule);
      if (!bound.isIdle()) {
        list.add(bound);
        guarantees.add(bound.rule(), bound.hints());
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
}
