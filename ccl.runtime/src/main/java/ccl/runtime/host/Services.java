package ccl.runtime.host;

import ccl.api.Catalog;
import ccl.api.Solver;
import ccl.api.SolverException;
import ccl.api.internal.Features;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The services that are deployed, looked up afresh for each use so that deployments take effect.
 */
public interface Services extends Features {
  /** Returns the services of a type, best first, each with the name of its bundle. */
  <T> List<Catalog.Entry<T>> entries(Class<T> type);

  /** Returns the services of a type, best first. */
  default <T> List<T> all(Class<T> type) {
    return entries(type).stream().map(Catalog.Entry::value).toList();
  }

  /** Returns the best service of a type. */
  default <T> T one(Class<T> type) {
    return all(type).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new SolverException(
                    "No " + type.getSimpleName() + " is running. Start its bundle again.", null));
  }

  /** Returns the solver. */
  default Solver solver() {
    return one(Solver.class);
  }

  /** Returns the services of the class path, on which the faces run without a framework. */
  static Services onClassPath() {
    return new Services() {
      @Override
      public <T> List<Catalog.Entry<T>> entries(Class<T> type) {
        return ServiceLoader.load(type).stream()
            .map(found -> new Catalog.Entry<>(found.get(), found.type().getPackageName()))
            .toList();
      }

      @Override
      public void start(String feature) {
        // All is there already.
      }
    };
  }
}
