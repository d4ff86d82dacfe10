package ccl.core.bind;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;

/** The active rules of one call, bound once for each thread that needs them. */
public final class Panel {
  private final ActiveRules active;
  private final IntFunction<BoundRules> binder;
  private final Map<Integer, BoundRules> bound = new ConcurrentHashMap<>();
  private final Queue<Pulse> pulses = new ConcurrentLinkedQueue<>();

  /** Takes the rules, and binds none yet. */
  public Panel(ActiveRules active) {
    this.active = active;
    binder =
        hand -> {
          Pulse pulse = new Pulse();
          pulses.add(pulse);
          return new BoundRules(active, pulse);
        };
  }

  private Panel(Panel plain, BitSet preferences) {
    active = plain.active;
    binder = hand -> plain.rules(hand).withLimits(preferences);
  }

  /**
   * Returns a panel on which some preferences are rules too. It is watched as a part of this one.
   */
  public Panel withLimits(BitSet preferences) {
    return new Panel(this, preferences);
  }

  /** Returns the rules. */
  public ActiveRules active() {
    return active;
  }

  /** Returns one hand's constraints. */
  public BoundRules rules(int hand) {
    BoundRules rules = bound.get(hand);
    if (rules == null) {
      rules = binder.apply(hand);
      bound.put(hand, rules);
    }
    return rules;
  }

  /** Returns the pulse of each hand. */
  public Collection<Pulse> pulses() {
    return pulses;
  }
}
