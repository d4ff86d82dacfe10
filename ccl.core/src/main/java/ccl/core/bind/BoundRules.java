package ccl.core.bind;

import ccl.api.VehicleKind;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's constraints for all active rules that have something to do. */
public final class BoundRules {
  private final List<BoundRule> list = new ArrayList<>();
  private final Guarantees guarantees = new Guarantees();

  private final ActiveRules active;
  private final RuleCallMonitor monitor;
  private @Nullable BoundCosts costs;

  BoundRules(ActiveRules active, RuleCallMonitor monitor) {
    this.active = active;
    this.monitor = monitor;
    for (Active<Rule> rule : active.list()) {
      add(new BoundRule(rule, monitor));
    }
    if (active.hasCylinders()) {
      add(new BoundRule(CylinderStacking.RULE, CylinderStacking.RULE.service(), monitor));
    }
  }

  /** Returns these rules, and some preferences that are to be kept as if they were rules too. */
  BoundRules withLimits(BitSet preferences) {
    BoundRules more = new BoundRules(active, monitor);
    costs().asRules(preferences).forEach(more::add);
    return more;
  }

  private void add(BoundRule rule) {
    if (!rule.isIdle()) {
      list.add(rule);
      guarantees.add(rule);
    }
  }

  /** Refuses rules under which a search would find loads that their audits then refuse. */
  public void requireSearchable() {
    for (BoundRule rule : list) {
      if (rule.hidesExcess()) {
        throw rule.rule()
            .blame(
                "has an excess(), but its hints do not say wholeLoad(), so no search would ask for"
                    + " it. Return Hints.NONE.wholeLoad() from hints().",
                null);
      }
    }
  }

  /** Returns the kind of vehicle by which an item may be barred. */
  public VehicleKind vehicle() {
    return active.problem().container().kind();
  }

  /** Returns the constraints. */
  public List<BoundRule> list() {
    return list;
  }

  /** Returns the same thread's costs. They are bound when first needed, so never in a check. */
  public BoundCosts costs() {
    if (costs == null) {
      costs = new BoundCosts(active, guarantees.openSides(), monitor);
    }
    return costs;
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
