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
  /** A bundle that takes longer to stop is left to it, so that it holds no other file up. */
  private static final long STOP_MILLIS = 1000;

  private final Platform platform;
  private final List<Deployed> waiting = new ArrayList<>();

  Retirement(Platform platform) {
    this.platform = platform;
  }

  void retire(Deployed deployed) {
    deployed.registrations.forEach(ServiceRegistration::unregister);
    Bundle bundle = deployed.bundle;
    if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
      Thread stopping = new Thread(() -> stop(bundle), "ccl-stop");
      stopping.setDaemon(true);
      stopping.start();
      try {
        stopping.join(STOP_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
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
      Bundle bundle = Objects.requireNonNull(deployed.bundle);
      if (bundle.getState() != Bundle.STOPPING
          && inUse.stream().noneMatch(test -> deployed.services.stream().anyMatch(test))) {
        waiting.remove(deployed);
        uninstall(bundle);
      }
    }
  }

  private static void stop(Bundle bundle) {
    try {
      bundle.stop();
    } catch (BundleException | IllegalStateException e) {
      report(bundle, e); // Its services are gone all the same.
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

  private static void report(Bundle bundle, Exception e) {
    System.err.println(
        Text.safe("ccl: " + bundle.getSymbolicName() + " did not stop cleanly: " + e.getMessage()));
  }
}
