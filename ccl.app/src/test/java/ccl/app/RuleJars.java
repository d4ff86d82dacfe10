package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/**
 * Compiles one-class rule bundles. Each tells the test its class loader, through a system property.
 */
final class RuleJars {
  static final String LOADERS = "ccl.test.loaders";

  private RuleJars() {}

  static byte[] jar(Path scratch, String rule, String allows, String furtherImports)
      throws IOException {
    return jar(scratch, rule, allows, furtherImports, "1.0.0");
  }

  static byte[] jar(Path scratch, String rule, String allows, String furtherImports, String version)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "jar");
    Path source =
        Files.writeString(
            folder.resolve("Own.java"),
            """
            package own;
            import ccl.api.rule.*;
            import org.osgi.framework.*;
            public class Own implements Rule, BundleActivator {
              @SuppressWarnings("unchecked")
              public void start(BundleContext context) {
                if (System.getProperties().get("%s") instanceof java.util.Collection loaders) {
                  loaders.add(new java.lang.ref.WeakReference<>(getClass().getClassLoader()));
                }
                context.registerService(Rule.class, new Own(), null);
              }
              public void stop(BundleContext context) {}
              public RuleSpec spec() { return RuleSpec.of("%s", "A test's rule."); }
              public Constraint bind(Binding binding) { return (load, box) -> Late.allows(box); }
              static class Late { static boolean allows(Box box) { return %s; } }
            }
            """
                .formatted(LOADERS, rule, allows));
    String classPath =
        Launcher.HOME.resolve("bundles/base/ccl.api.jar")
            + File.pathSeparator
            + Launcher.HOME.resolve("lib/org.apache.felix.framework.jar");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    OutputStream.nullOutputStream(),
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    Manifest manifest = new Manifest();
    Map.of(
            Attributes.Name.MANIFEST_VERSION.toString(),
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "acme." + rule,
            "Bundle-Version",
            version,
            "Bundle-Activator",
            "own.Own",
            "Import-Package",
            "ccl.api,ccl.api.rule,org.osgi.framework" + furtherImports)
        .forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(out, manifest)) {
      for (String name : List.of("own/Own.class", "own/Own$Late.class")) {
        jar.putNextEntry(new JarEntry(name));
        Files.copy(folder.resolve(name), jar);
      }
    }
    return out.toByteArray();
  }
}
