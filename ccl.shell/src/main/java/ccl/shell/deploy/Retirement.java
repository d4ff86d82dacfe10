package ccl.shell.deploy;

import ccl.shell.host.Platform;
import ccl.shell.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** Takes old versions out of service at once, and unloads each when no solve uses it any more. */
final class Retirement {
  private final Platform platform;
  private final List<Deployed> waiting = new ArrayList<>();

  Retirement(Platform platform) {
    this.platform = platform;
  }

  void retire(Deployed deployed) {
    deployed.registrations.forEach(ServiceRegistration::unregister);
    Bundle bundle = deployed.bundle;
    if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
      try {
        bundle.stop();
      } catch (BundleException e) {
        report(bundle, e); // Its services are gone all the same.
      }
      waiting.add(deployed);
    }
  }

  /** An uninstalled bundle can load no further class, which a solve under way may yet need. */
  @SuppressWarnings("unchecked") // The solver registers the test with this type.
  void sweep() {
    if (waiting.isEmpty()) {
      return;
    }
    List<Predicate<Object>> inUse = new ArrayList<>();
    for (ServiceReference<?> reference :
        platform.references(Predicate.class, "(ccl.entry=in-use)")) {
      Optional.ofNullable((Predicate<Object>) platform.context().getService(reference))
          .ifPresent(inUse::add);
    }
    for (Deployed deployed : List.copyOf(waiting)) {
      if (inUse.stream().noneMatch(test -> deployed.services.stream().anyMatch(test))) {
        waiting.remove(deployed);
        uninstall(Objects.requireNonNull(deployed.bundle));
      }
    }
  }

  static void uninstall(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      report(bundle, e);
    }
  }

  private static void report(Bundle bundle, BundleException e) {
    System.err.println(
        Text.safe("ccl: " + bundle.getSymbolicName() + " did not stop cleanly: " + e.getMessage()));
  }
}
