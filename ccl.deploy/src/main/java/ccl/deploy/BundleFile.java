package ccl.deploy;

import ccl.api.BadInputException;
import ccl.runtime.host.Disk;
import ccl.runtime.host.Platform;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts a jar as a bundle, or says why it cannot be. */
final class BundleFile {
  private static final long START_SECONDS = 10;
  private static final Pattern PACKAGE =
      Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)\\)(\\(version>=([\\d.]+))?");
  private static final AtomicLong VERSIONS = new AtomicLong();

  private BundleFile() {}

  static Deployed start(Platform platform, Path file) {
    Bundle bundle = install(platform.context(), file);
    // On a thread of its own, so that a bundle that hangs as it starts holds nothing else up.
    FutureTask<Deployed> starting = new FutureTask<>(() -> start(platform, bundle));
    Thread thread = new Thread(starting, "ccl-start");
    thread.setDaemon(true);
    thread.start();
    try {
      return starting.get(START_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      Retirement.uninstall(bundle);
      throw new BadInputException(explain(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (TimeoutException | InterruptedException e) {
      thread.interrupt();
      Thread cleaner = new Thread(() -> Retirement.uninstall(bundle), "ccl-uninstall");
      cleaner.setDaemon(true);
      cleaner.start();
      throw new BadInputException(
          "It did not start within "
              + START_SECONDS
              + " s. Move slow work out of its constructors and spec().");
    }
  }

  /** Installs a private copy, which nobody can be writing to once it has been found whole. */
  private static Bundle install(BundleContext context, Path file) {
    Path copy = context.getDataFile("incoming.jar").toPath();
    try {
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      try (JarFile jar = new JarFile(copy.toFile(), false)) {
        Manifest manifest = jar.getManifest();
        if (manifest == null
            || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
          throw new BadInputException(
              "It is no OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd, as"
                  + " a project from ccl new-rule does.");
        }
      }
      try (InputStream in = Files.newInputStream(copy)) {
        return context.installBundle(file.toUri() + "#" + VERSIONS.incrementAndGet(), in);
      }
    } catch (ZipException | EOFException e) {
      throw new BadInputException("It is not a whole jar; it may be half copied. Copy it again.");
    } catch (IOException e) {
      throw new BadInputException("It cannot be read: " + Disk.cause(e) + ".");
    } catch (BundleException e) {
      throw new BadInputException("It cannot be installed: " + e.getMessage() + ".");
    }
  }

  private static Deployed start(Platform platform, Bundle bundle) throws BundleException {
    bundle.start();
    Deployed deployed = new Deployed(bundle);
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    boolean broken = false;
    for (int i = 0; references != null && i < references.length; i++) {
      Object service = platform.context().getService(references[i]);
      broken |= service == null;
      if (service != null) {
        deployed.add(service);
      }
    }
    if (bundle.getHeaders().get("Service-Component") != null) {
      requireComponents(platform.one(ServiceComponentRuntime.class), bundle);
    }
    if (broken) {
      throw new BadInputException(
          "One of its services cannot be made. Check that its class is public, and built for Java"
              + " 17.");
    }
    if (references == null
        && bundle.getEntryPaths("META-INF/services/") != null
        && Collections.list(bundle.getEntryPaths("META-INF/services/")).stream()
            .anyMatch(path -> path.contains("/ccl.api."))) {
      throw new BadInputException("It registers no service. Mark its class with @Component.");
    }
    return deployed;
  }

  private static void requireComponents(ServiceComponentRuntime runtime, Bundle bundle) {
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.failure != null) {
          List<String> causes =
              state.failure.lines().filter(line -> !line.startsWith("\t")).toList();
          throw new BadInputException(
              component.name
                  + " failed to start: "
                  + sentence(causes.get(causes.size() - 1).replace("Caused by: ", "")));
        }
        if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          throw new BadInputException(
              component.name
                  + " lacks the service that it calls "
                  + state.unsatisfiedReferences[0].name
                  + ". Deploy that too.");
        }
      }
    }
  }

  private static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof BadInputException) {
      return message;
    }
    if (!(failure instanceof BundleException refusal)
        || refusal.getType() != BundleException.RESOLVE_ERROR) {
      return sentence("It threw " + Objects.requireNonNullElse(failure.getCause(), failure));
    }
    Matcher missing = PACKAGE.matcher(message);
    if (!missing.find()) {
      return "It does not resolve: "
          + message.replaceAll(
              ".*?missing requirement \\[.*?\\)\\] | Unresolved requirements.*", "")
          + " is missing.";
    }
    return "It does not resolve: it needs the package "
        + missing.group(1)
        + (missing.group(3) == null ? "" : " " + missing.group(3))
        + ", which no bundle exports. Put that library inside the jar or deploy it too, and build"
        + " against this ccl.";
  }

  static String sentence(String words) {
    return words.endsWith(".") ? words : words + ".";
  }
}
