package ccl.shell.host;

import ccl.api.Solver;
import ccl.api.SolverException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services of the running framework, looked up afresh so that deployments take effect. */
public final class Platform {
  private final BundleContext context;

  /** Wraps a bundle's view of the framework. */
  public Platform(BundleContext context) {
    this.context = context;
  }

  /** Returns the bundle's view of the framework. */
  public BundleContext context() {
    return context;
  }

  /** Returns the solver. */
  public Solver solver() {
    return one(Solver.class);
  }

  /** Returns the best service of a type. */
  public <T> T one(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new SolverException(
          "No " + type.getSimpleName() + " is running. Start its bundle again.", null);
    }
    return service;
  }

  /** Returns the services of a type, best first. */
  public <T> List<T> all(Class<T> type) {
    return references(type, null).stream()
        .map(context::getService)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the references to the services of a type that pass a filter, best first. */
  public <T> List<ServiceReference<T>> references(Class<T> type, @Nullable String filter) {
    try {
      List<ServiceReference<T>> references =
          new ArrayList<>(context.getServiceReferences(type, filter));
      references.sort(Comparator.reverseOrder());
      return references;
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(filter, e);
    }
  }

  /** Starts a part that most commands do without, such as {@code web}, unless it is running. */
  @SuppressWarnings("unchecked") // The launcher registers it with this type.
  public void start(String feature) {
    for (ServiceReference<?> launcher : references(Consumer.class, "(ccl.entry=features)")) {
      ((Consumer<String>) context.getService(launcher)).accept(feature);
    }
  }
}
