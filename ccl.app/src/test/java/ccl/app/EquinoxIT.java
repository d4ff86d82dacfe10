package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

class EquinoxIT {
  @Test
  void theSameBundlesSolveOnEquinox(@TempDir Path storage) throws Exception {
    Path api = Launcher.HOME.resolve("bundles/base/ccl.api.jar");
    // Equinox's jar is signed, and so cannot share a class path with Felix's copy of the OSGi
    // packages.
    URL jar = Path.of("target", "equinox", "org.eclipse.osgi.jar").toUri().toURL();
    try (URLClassLoader equinox = new URLClassLoader(new URL[] {jar}, getClass().getClassLoader());
        JarFile exports = new JarFile(api.toFile())) {
      FrameworkFactory factory =
          equinox
              .loadClass("org.eclipse.osgi.launch.EquinoxFactory")
              .asSubclass(FrameworkFactory.class)
              .getConstructor()
              .newInstance();
      Framework framework =
          factory.newFramework(
              Map.of(
                  Constants.FRAMEWORK_STORAGE,
                  storage.toString(),
                  Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                  exports.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE)));
      framework.start();
      try {
        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (String folder : List.of("bundles/base", "bundles/report", "deploy")) {
          for (File file :
              Launcher.HOME
                  .resolve(folder)
                  .toFile()
                  .listFiles(other -> !other.toPath().equals(api))) {
            bundles.add(context.installBundle(file.toURI().toString()));
          }
        }
        for (Bundle bundle : bundles) {
          bundle.start();
        }
        Source source = Source.of("route.json", Files.readAllBytes(Path.of(Launcher.EXAMPLE)));
        Problem problem =
            context.getService(context.getServiceReference(Importer.class)).read(source);

        Plan plan =
            context
                .getService(context.getServiceReference(Solver.class))
                .solve(problem.toBuilder().profile("fog").build(), Budget.ofEffort(100));

        assertThat(framework.getSymbolicName()).isEqualTo("org.eclipse.osgi");
        assertThat(plan.verdict()).isEqualTo(Verdict.FITS);
        assertThat(plan.problem().rules()).containsKey("side-unloading");
      } finally {
        framework.stop();
        framework.waitForStop(0);
      }
    }
  }
}
