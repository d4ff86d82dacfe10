package ccl.core;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import ccl.api.Solver;
import ccl.api.internal.ServiceUsage;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Rule;
import ccl.api.search.Strategy;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * The solver as an OSGi service, which follows the services of other bundles as they come and go.
 */
@Component(
    service = {Solver.class, ServiceUsage.class},
    immediate = true)
public final class SolverComponent extends CoreSolver implements ServiceUsage {
  /** A service that stands for a file, such as a profile's, names that file in this property. */
  private static final String ORIGIN = "ccl.origin";

  /** Creates the solver, with nothing deployed yet. */
  public SolverComponent() {
    super(new Registry());
  }

  @Deactivate
  void stop() {
    registry.close();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addRule(Rule rule, ServiceReference<Rule> reference) {
    Bundle bundle = reference.getBundle();
    registry.addRule(rule, origin(reference), bundle == null ? "" : bundle.getVersion().toString());
  }

  void removeRule(Rule rule) {
    registry.remove(rule);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPreference(Preference preference, ServiceReference<Preference> reference) {
    registry.addPreference(preference, origin(reference));
  }

  void removePreference(Preference preference) {
    registry.remove(preference);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addProfile(Profile profile, ServiceReference<Profile> reference) {
    registry.addProfile(profile, origin(reference));
  }

  void removeProfile(Profile profile) {
    registry.remove(profile);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addStrategy(Strategy strategy, ServiceReference<Strategy> reference) {
    registry.addStrategy(strategy, origin(reference));
  }

  void removeStrategy(Strategy strategy) {
    registry.remove(strategy);
  }

  @Override
  public boolean isInUse(Object service) {
    return registry.isInUse(service);
  }

  private static String origin(ServiceReference<?> reference) {
    if (reference.getProperty(ORIGIN) instanceof String file) {
      return file;
    }
    Bundle bundle = reference.getBundle();
    return bundle == null ? "(removed)" : bundle.getSymbolicName();
  }
}
