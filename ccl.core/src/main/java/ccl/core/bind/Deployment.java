package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Spelling;
import ccl.api.rule.Profile;
import ccl.api.rule.RuleSpec;
import ccl.api.search.Strategy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that is deployed at one moment. Immutable. Of two with one name, the first given counts. */
public final class Deployment implements Catalog {
  private final SortedMap<String, DeployedRule> rules = new TreeMap<>();
  private final SortedMap<String, Entry<Profile>> profiles = new TreeMap<>();
  private final SortedMap<String, Entry<Strategy>> plugIns = new TreeMap<>();
  private final SortedMap<String, Entry<String>> strategies = new TreeMap<>();

  /** Takes the services, and the names of the strategies that are part of the core. */
  public Deployment(
      List<DeployedRule> rules,
      List<Entry<Profile>> profiles,
      List<Entry<Strategy>> plugIns,
      List<Entry<String>> builtIn) {
    rules.forEach(rule -> this.rules.putIfAbsent(rule.name(), rule));
    profiles.forEach(profile -> this.profiles.putIfAbsent(profile.value().name(), profile));
    builtIn.forEach(name -> strategies.put(name.value(), name));
    for (Entry<Strategy> plugIn : plugIns) {
      String name = plugIn.value().name();
      if (strategies.putIfAbsent(name, new Entry<>(name, plugIn.bundle())) == null) {
        this.plugIns.put(name, plugIn);
      }
    }
  }

  @Override
  public List<Entry<RuleSpec>> rules() {
    return rules.values().stream().map(rule -> new Entry<>(rule.spec(), rule.bundle())).toList();
  }

  @Override
  public List<Entry<Profile>> profiles() {
    return List.copyOf(profiles.values());
  }

  @Override
  public List<Entry<String>> strategies() {
    return List.copyOf(strategies.values());
  }

  /** Returns a rule, or refuses the problem that asks for it. */
  public DeployedRule rule(String name) {
    return find(rules, name, "rule", "rules");
  }

  /** Returns a profile, or refuses the problem that asks for it. */
  public Profile profile(String name) {
    return find(profiles, name, "profile", "profiles").value();
  }

  /** Returns a strategy from outside the core, or refuses the budget that asks for it. */
  public Entry<Strategy> plugIn(String name) {
    find(strategies, name, "strategy", "strategies");
    return find(plugIns, name, "strategy", "strategies");
  }

  /** Returns whether this very service is among those deployed. */
  @SuppressWarnings("ReferenceEquality") // Two versions of a service may be equal.
  public boolean holds(Object service) {
    return rules.values().stream().anyMatch(rule -> rule.rule() == service)
        || Stream.concat(profiles.values().stream(), plugIns.values().stream())
            .anyMatch(entry -> entry.value() == service);
  }

  /** Returns the strategies from outside the core. */
  public Collection<Entry<Strategy>> plugIns() {
    return plugIns.values();
  }

  private static <T> T find(Map<String, T> deployed, String name, String one, String many) {
    T found = deployed.get(name);
    if (found == null) {
      throw new BadInputException(
          "The "
              + one
              + " \""
              + name
              + "\" is not deployed."
              + Spelling.suggestion(name, deployed.keySet())
              + " The deployed "
              + many
              + " are: "
              + String.join(", ", deployed.keySet())
              + ".");
    }
    return found;
  }
}
