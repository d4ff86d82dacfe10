package ccl.core.bind;

import ccl.api.routing.RoundCost;
import ccl.api.routing.RoundRule;
import ccl.api.rule.Rule;
import java.util.LinkedHashMap;
import java.util.Map;

/** Binds the rules about rounds, and blames a rule's bundle for what it throws. */
public final class RoundRules {
  private RoundRules() {}

  public static Map<String, RoundCost> bind(ActiveRules active) {
    Map<String, RoundCost> bound = new LinkedHashMap<>();
    RuleCallMonitor monitor = new RuleCallMonitor();
    for (Active<Rule> rule : active.list()) {
      Deployed<Rule> deployed = rule.deployed();
      if (deployed.service() instanceof RoundRule ofRounds) {
        RoundCost own = monitor.bind(deployed, () -> ofRounds.bindRounds(rule));
        bound.put(
            deployed.name(),
            round -> {
              double cost = monitor.call(deployed, () -> own.of(round));
              if (!(cost >= 0)) {
                throw deployed.blame(
                    "gave a round the cost " + cost + ", and not a number of 0 or more.", null);
              }
              return cost;
            });
      }
    }
    return bound;
  }
}
