package ccl.runtime.host;

import ccl.api.Catalog;
import ccl.api.internal.Features;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services of the running framework, as one bundle sees them. */
public record Platform(BundleContext context) implements Services {
  @Override
  public <T> List<Catalog.Entry<T>> entries(Class<T> type) {
    List<Catalog.Entry<T>> entries = new ArrayList<>();
    for (ServiceReference<T> reference : references(type)) {
      T service = context.getService(reference);
      Bundle bundle = reference.getBundle();
      if (service != null && bundle != null) {
        entries.add(new Catalog.Entry<>(service, bundle.getSymbolicName()));
      }
    }
    return entries;
  }

  /** Returns the references to the services of a type, best first. */
  public <T> List<ServiceReference<T>> references(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.reverseOrder())
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("No filter was given", e);
    }
  }

  @Override
  public void start(String feature) {
    all(Features.class).forEach(launcher -> launcher.start(feature));
  }
}
