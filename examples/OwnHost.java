import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Runs ccl in an OSGi framework of your own. Takes ccl's home, and a folder for the framework. */
public class OwnHost {
  public static void main(String[] arguments) throws Exception {
    File api = new File(arguments[0], "bundles/base/ccl.api.jar");
    String packages;
    try (JarFile jar = new JarFile(api)) {
      packages = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    }
    // The host exports its own copy of ccl.api, so that it and the bundles share one Solver class.
    Framework framework = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow()
        .newFramework(Map.of(
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages,
            Constants.FRAMEWORK_STORAGE, arguments[1],
            Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
    framework.start();
    try {
      BundleContext context = framework.getBundleContext();
      List<Bundle> bundles = new ArrayList<>();
      for (String folder : List.of("bundles/base", "deploy")) {
        for (File jar : new File(arguments[0], folder).listFiles(file -> !file.equals(api))) {
          bundles.add(context.installBundle(jar.toURI().toString()));
        }
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      Solver solver = context.getService(context.getServiceReference(Solver.class));
      Problem problem = Problem.builder()
          .profile("fog")
          .container(Container.of(720, 245, 240))
          .item(Item.of("pallet", 120, 80, 140).quantity(18))
          .build();
      System.out.println(solver.check(problem, Budget.ofEffort(200)).verdict().word());
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
  }
}
