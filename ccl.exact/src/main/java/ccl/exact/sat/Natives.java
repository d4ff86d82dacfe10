package ccl.exact.sat;

import ccl.api.SolverException;
import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Loads OR-Tools' native libraries, which it cannot unpack by itself from inside a bundle. */
final class Natives {
  private static boolean loaded;

  private Natives() {}

  /** Takes this bundle's context, or null on a plain class path. */
  static synchronized void load(@Nullable BundleContext context) {
    if (loaded) {
      return;
    }
    if (context == null) {
      Loader.loadNativeLibraries();
    } else {
      try {
        loadAll(unpack(context));
      } catch (IOException e) {
        throw new SolverException(
            "ccl.exact cannot unpack OR-Tools into the temporary folder: " + e.getMessage(), e);
      }
    }
    loaded = true;
  }

  private static List<Path> unpack(BundleContext context) throws IOException {
    Path folder = Files.createDirectories(context.getDataFile("native").toPath());
    List<Path> libraries = new ArrayList<>();
    for (URL entry : Collections.list(context.getBundle().findEntries("native", "*.*", true))) {
      if (!entry.getPath().endsWith("/")) {
        libraries.add(
            folder.resolve(entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1)));
        try (InputStream in = entry.openStream()) {
          Files.copy(in, libraries.get(libraries.size() - 1), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    return libraries;
  }

  /**
   * Where the system does not find a library's needs beside it, those are loaded first, as far as
   * they can be.
   */
  private static void loadAll(List<Path> libraries) {
    List<Path> waiting = new ArrayList<>(libraries);
    Path jni =
        libraries.stream()
            .filter(path -> path.toString().contains("jniortools"))
            .findFirst()
            .orElseThrow();
    while (!tryLoad(jni)) {
      if (!waiting.removeIf(Natives::tryLoad)) {
        throw new SolverException(
            "ccl.exact was built for another system, or this one lacks a library that OR-Tools"
                + " needs. Build it here.",
            null);
      }
    }
  }

  private static boolean tryLoad(Path library) {
    try {
      System.load(library.toAbsolutePath().toString());
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }
}
