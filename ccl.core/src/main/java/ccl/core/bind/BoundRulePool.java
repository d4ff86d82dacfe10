package ccl.core.bind;

import ccl.api.Problem;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;

/** The active rules of one call, bound once for each thread that needs them. */
public final class BoundRulePool {
  private final ActiveRules active;
  private final IntFunction<BoundRules> binder;
  private final Map<Integer, BoundRules> bound = new ConcurrentHashMap<>();
  private final Queue<RuleCallMonitor> monitors;

  /** Takes the rules, and binds none yet. */
  public BoundRulePool(ActiveRules active) {
    this(active, new ConcurrentLinkedQueue<>());
  }

  private BoundRulePool(ActiveRules active, Queue<RuleCallMonitor> monitors) {
    this.active = active;
    this.monitors = monitors;
    binder =
        worker -> {
          RuleCallMonitor monitor = new RuleCallMonitor();
          monitors.add(monitor);
          return new BoundRules(active, monitor);
        };
  }

  private BoundRulePool(BoundRulePool plain, BitSet preferences) {
    active = plain.active;
    monitors = plain.monitors;
    binder = worker -> plain.rules(worker).withLimits(preferences);
  }

  /**
   * Returns a pool on which some preferences are rules too. It is watched as a part of this one.
   */
  public BoundRulePool withLimits(BitSet preferences) {
    return new BoundRulePool(this, preferences);
  }

  /** Returns a pool for another problem. It is watched as a part of this one. */
  public BoundRulePool of(Problem other) {
    return new BoundRulePool(active.of(other), monitors);
  }

  /** Returns the rules. */
  public ActiveRules active() {
    return active;
  }

  /** Returns one worker's constraints. */
  public BoundRules rules(int worker) {
    BoundRules rules = bound.get(worker);
    if (rules == null) {
      rules = binder.apply(worker);
      bound.put(worker, rules);
    }
    return rules;
  }

  /** Returns the monitor of each worker. */
  public Collection<RuleCallMonitor> monitors() {
    return monitors;
  }
}
