package ccl.deploy;

import ccl.api.internal.ServiceUsage;
import ccl.runtime.host.Messages;
import ccl.runtime.host.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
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
  void sweep() {
    if (waiting.isEmpty()) {
      return;
    }
    List<ServiceUsage> solvers = platform.all(ServiceUsage.class);
    for (Deployed deployed : List.copyOf(waiting)) {
      Bundle bundle = Objects.requireNonNull(deployed.bundle);
      if (bundle.getState() != Bundle.STOPPING
          && solvers.stream()
              .noneMatch(solver -> deployed.services.stream().anyMatch(solver::isInUse))) {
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
    Messages.warn(bundle.getSymbolicName() + " did not stop cleanly: " + e.getMessage());
  }
}
