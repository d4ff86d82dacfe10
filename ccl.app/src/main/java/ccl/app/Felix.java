package ccl.app;

import ccl.api.internal.DeployFolders;
import ccl.api.internal.Features;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix with the bundles of a ccl home. */
final class Felix {
  private static final String API_JAR = "ccl.api.jar";
  private static final long STOP_MILLIS = 10_000;

  private final Path home;
  private final boolean sharesApi;
  private final Path cache;
  private final Framework framework;
  private final Set<String> started = new HashSet<>();

  /**
   * Starts the framework and the base feature.
   *
   * @param sharesApi whether the bundles take the API from the class path, and not from its own
   *     bundle
   */
  Felix(Path home, boolean sharesApi) {
    this.sharesApi = sharesApi;
    this.home = home.toAbsolutePath().normalize();
    try {
      // Felix's cache has no working lock, and keeps bundles that were deleted meanwhile.
      cache = PrivateFolder.create("ccl-felix");
    } catch (IOException e) {
      throw new IllegalStateException(
          "No temporary folder can be made ("
              + e.getMessage()
              + "). Name a writable one, as with CCL_JAVA_OPTS=-Djava.io.tmpdir=DIR.",
          e);
    }
    Map<String, String> all = new HashMap<>();
    // Jetty's slf4j 2 resolves only from the class path.
    all.put(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        "org.slf4j;org.slf4j.spi;org.slf4j.event;org.slf4j.helpers;version=2.0.17"
            + ","
            + (sharesApi ? apiPackages(home) : Features.class.getPackageName() + ";version=1.0.0"));
    all.put("ccl.home", this.home.toString());
    all.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    // A bundle's next version is started beside it, and takes over only if it works.
    all.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    // JLine finds the signals by reflection, and without them Ctrl-C would end the shell.
    all.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc");
    all.put("felix.cache.locking", "false");
    all.put("felix.service.urlhandlers", "false");
    // So few bundles resolve sooner than a pool of threads starts.
    all.put("felix.resolver.parallelism", "1");
    all.put("felix.log.level", "0");
    all.put("ds.log.enabled", "false");
    framework = new FrameworkFactory().newFramework(all);
    try {
      framework.start();
      context().registerService(Features.class, this::start, null);
      start("base");
    } catch (BundleException | RuntimeException e) {
      stop();
      throw new IllegalStateException("Felix did not start: " + e.getMessage(), e);
    }
  }

  private static String apiPackages(Path home) {
    try (JarFile api =
        new JarFile(home.resolve("bundles").resolve("base").resolve(API_JAR).toFile())) {
      return api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    } catch (IOException e) {
      throw new IllegalStateException(home + " is not an unpacked ccl: " + e.getMessage(), e);
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  private synchronized void start(String feature) {
    if (!started.add(feature)) {
      return;
    }
    Path folder = home.resolve("bundles").resolve(feature);
    File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null) {
      throw new IllegalStateException(folder + " is missing. Build or unpack ccl again.");
    }
    Arrays.sort(jars);
    try {
      List<Bundle> bundles = new ArrayList<>();
      for (File jar : jars) {
        if (!sharesApi || !jar.getName().equals(API_JAR)) {
          bundles.add(context().installBundle("reference:" + jar.toPath().toUri()));
        }
      }
      // One resolution of all costs less than one for each. A failure shows when a bundle starts.
      framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
      for (Bundle bundle : bundles) {
        // Gogo's JLine bundle would start a shell of its own. The ccl shell needs only its classes.
        if (!"org.apache.felix.gogo.jline".equals(bundle.getSymbolicName())) {
          bundle.start();
        }
      }
    } catch (BundleException e) {
      throw new IllegalStateException(
          "A bundle in " + folder + " did not start: " + e.getMessage(), e);
    }
  }

  /** Deploys the home's deploy folder and these, and watches them from now on. */
  void watch(List<Path> folders) {
    List<Path> all = new ArrayList<>(List.of(home.resolve("deploy")));
    all.addAll(folders);
    service(DeployFolders.class).watch(all);
  }

  <T> T service(Class<T> type) {
    try {
      // All of them, because the host's class path may hold copies of the bundles' own classes.
      ServiceReference<?>[] references = context().getAllServiceReferences(type.getName(), null);
      Object service = references == null ? null : context().getService(references[0]);
      if (service != null) {
        return type.cast(service);
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("No filter was given", e);
    }
    throw new IllegalStateException(
        "No " + type.getName() + " service is running. Build or unpack ccl again.");
  }

  void stop() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException e) {
      throw new IllegalStateException("Felix did not stop: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      deleteCache();
    }
  }

  void deleteCache() {
    delete(cache.toFile());
  }

  /** What cannot be deleted, such as an open jar on Windows, stays in the temporary folder. */
  private static boolean delete(File file) {
    File[] children = file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      delete(children[i]);
    }
    return file.delete();
  }
}
