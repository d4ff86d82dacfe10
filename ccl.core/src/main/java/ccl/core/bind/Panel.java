package ccl.core.bind;

import java.util.Collection;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The active rules of one call, bound once for each thread that needs them. */
public final class Panel {
  private final ActiveRules active;
  private final Map<Integer, BoundRules> bound = new ConcurrentHashMap<>();
  private final Queue<Pulse> pulses = new ConcurrentLinkedQueue<>();

  /** Takes the rules, and binds none yet. */
  public Panel(ActiveRules active) {
    this.active = active;
  }

  /** Returns the rules. */
  public ActiveRules active() {
    return active;
  }

  /** Returns one hand's constraints. */
  public BoundRules rules(int hand) {
    BoundRules rules = bound.get(hand);
    if (rules == null) {
      Pulse pulse = new Pulse();
      pulses.add(pulse);
      rules = new BoundRules(active, pulse);
      bound.put(hand, rules);
    }
    return rules;
  }

  /** Returns the pulse of each hand. */
  public Collection<Pulse> pulses() {
    return pulses;
  }
}
