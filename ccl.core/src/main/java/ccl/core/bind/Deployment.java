package ccl.core.bind;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Spelling;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import ccl.api.search.Strategy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that is deployed at one moment. Immutable. Of two with one name, the first given counts. */
public final class Deployment implements Catalog {
  private final SortedMap<String, Deployed<Rule>> rules = new TreeMap<>();
  private final SortedMap<String, Deployed<Preference>> preferences = new TreeMap<>();
  private final SortedMap<String, Entry<Profile>> profiles = new TreeMap<>();
  private final SortedMap<String, Entry<Strategy>> plugIns = new TreeMap<>();
  private final SortedMap<String, Entry<String>> strategies = new TreeMap<>();

  /** Takes the services, and the names of the strategies that are part of the core. */
  public Deployment(
      List<Deployed<Rule>> rules,
      List<Deployed<Preference>> preferences,
      List<Entry<Profile>> profiles,
      List<Entry<Strategy>> plugIns,
      List<Entry<String>> builtIn) {
    rules.forEach(rule -> this.rules.putIfAbsent(rule.name(), rule));
    preferences.forEach(preference -> this.preferences.putIfAbsent(preference.name(), preference));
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
    return entries(rules);
  }

  @Override
  public List<Entry<RuleSpec>> preferences() {
    return entries(preferences);
  }

  private static <S> List<Entry<RuleSpec>> entries(Map<String, Deployed<S>> deployed) {
    return deployed.values().stream().map(each -> new Entry<>(each.spec(), each.bundle())).toList();
  }

  @Override
  public List<Entry<Profile>> profiles() {
    return List.copyOf(profiles.values());
  }

  @Override
  public List<Entry<String>> strategies() {
    return List.copyOf(strategies.values());
  }

  @Override
  public Optional<String> versionOf(String rule) {
    return Optional.ofNullable(rules.get(rule)).map(Deployed::origin);
  }

  /** Returns a rule, or refuses the problem that asks for it. */
  public Deployed<Rule> rule(String name) {
    if (isPreference(name)) {
      throw new BadInputException(
          "\""
              + name
              + "\" is a preference, and no rule. Give it with --prefer, or under"
              + " \"preferences\".");
    }
    return find(rules, name, "rule", "rules");
  }

  /** Returns a preference, or refuses the problem that asks for it. */
  public Deployed<Preference> preference(String name) {
    return find(preferences, name, "preference", "preferences");
  }

  /** Returns whether a name is a preference's, and no rule's. */
  public boolean isPreference(String name) {
    return preferences.containsKey(name) && !rules.containsKey(name);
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
    return Stream.concat(rules.values().stream(), preferences.values().stream())
            .anyMatch(each -> each.service() == service)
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
