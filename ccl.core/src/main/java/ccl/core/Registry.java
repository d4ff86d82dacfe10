package ccl.core;

import ccl.api.Catalog.Entry;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Rule;
import ccl.api.search.Strategy;
import ccl.core.bind.Deployed;
import ccl.core.bind.Deployment;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The rules, preferences, profiles and strategies that come and go while a solver lives. */
final class Registry {
  private static final List<Entry<String>> BUILT_IN =
      Arrays.stream(BuiltInStrategy.values()).map(s -> new Entry<>(s.word(), "ccl.core")).toList();

  private final List<Deployed<Rule>> rules = new ArrayList<>();
  private final List<Deployed<Preference>> preferences = new ArrayList<>();
  private final List<Entry<Profile>> profiles = new ArrayList<>();
  private final List<Entry<Strategy>> strategies = new ArrayList<>();

  /** Weak, so that a route checker that is never closed lets go in the end. */
  private final Set<Lease> leases = Collections.newSetFromMap(new WeakHashMap<>());

  private @Nullable Deployment current;
  private boolean closed;

  static Registry fromClassPath() {
    Registry registry = new Registry();
    ServiceLoader.load(Rule.class).forEach(rule -> registry.addFromClassPath(rule));
    ServiceLoader.load(Preference.class)
        .forEach(preference -> registry.addPreference(preference, jarOf(preference)));
    ServiceLoader.load(Profile.class)
        .forEach(profile -> registry.addProfile(profile, jarOf(profile)));
    ServiceLoader.load(Strategy.class)
        .forEach(strategy -> registry.addStrategy(strategy, jarOf(strategy)));
    return registry;
  }

  private void addFromClassPath(Rule rule) {
    addRule(
        rule,
        jarOf(rule),
        Objects.toString(rule.getClass().getPackage().getImplementationVersion(), ""));
  }

  private static String jarOf(Object service) {
    CodeSource source = service.getClass().getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    return path.endsWith(".jar")
        ? path.substring(path.lastIndexOf('/') + 1)
        : service.getClass().getPackageName();
  }

  void addRule(Rule rule, String bundle) {
    addRule(rule, bundle, "");
  }

  synchronized void addRule(Rule rule, String bundle, String version) {
    rules.add(new Deployed<>(rule, rule.spec(), bundle, version));
    current = null;
  }

  synchronized void addPreference(Preference preference, String bundle) {
    preferences.add(new Deployed<>(preference, preference.spec(), bundle));
    current = null;
  }

  synchronized void addProfile(Profile profile, String bundle) {
    profiles.add(new Entry<>(profile, bundle));
    current = null;
  }

  synchronized void addStrategy(Strategy strategy, String bundle) {
    strategies.add(new Entry<>(strategy, bundle));
    current = null;
  }

  @SuppressWarnings("ReferenceEquality") // Two versions of a service may be equal.
  synchronized void remove(Object service) {
    rules.removeIf(rule -> rule.service() == service);
    preferences.removeIf(preference -> preference.service() == service);
    profiles.removeIf(profile -> profile.value() == service);
    strategies.removeIf(strategy -> strategy.value() == service);
    current = null;
  }

  synchronized void close() {
    closed = true;
  }

  synchronized Deployment current() {
    if (closed) {
      throw new IllegalStateException("The solver's bundle has stopped.");
    }
    if (current == null) {
      current = new Deployment(rules, preferences, profiles, strategies, BUILT_IN);
    }
    return current;
  }

  /** One call's hold on what was deployed when it began. */
  final class Lease implements AutoCloseable {
    final Deployment deployment = current();

    @Override
    public void close() {
      synchronized (Registry.this) {
        leases.remove(this);
      }
    }
  }

  synchronized Lease lease() {
    Lease lease = new Lease();
    leases.add(lease);
    return lease;
  }

  /** Returns whether a call under way may still use a service. */
  synchronized boolean isInUse(Object service) {
    return leases.stream().anyMatch(lease -> lease.deployment.holds(service));
  }
}
