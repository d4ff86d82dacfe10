package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.function.BiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Starts the service for the shell bundle, which knows it by a type of the JDK alone. Given the
 * settings and what starts Jetty's bundles, it returns the address and what drains the service.
 */
@Component(property = "ccl.entry=serve")
public final class Server
    implements BiFunction<Map<String, Object>, Runnable, Map.Entry<String, Runnable>> {
  private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  /** Threads for Jetty itself, and for refusals and health while the queue is full. */
  private static final int SPARE_THREADS = 32;

  private static final int IDLE_MILLIS = 15_000;

  private final BundleContext context;

  /** Creates the entry. */
  @Activate
  public Server(BundleContext context) {
    this.context = context;
  }

  @Override
  public Map.Entry<String, Runnable> apply(Map<String, Object> given, Runnable startJetty) {
    Settings settings = Settings.of(given);
    String host = settings.address().getHostAddress();
    // Jetty would only log that it cannot listen.
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(new InetSocketAddress(settings.address(), settings.port()));
    } catch (IOException e) {
      throw new BadInputException(
          "Port "
              + settings.port()
              + " on "
              + host
              + " cannot be used: "
              + e.getMessage()
              + ". Choose another with --port.");
    }
    System.setProperty("org.apache.felix.http.host", host);
    System.setProperty("org.osgi.service.http.port", Integer.toString(settings.port()));
    System.setProperty("org.apache.felix.http.timeout", Integer.toString(IDLE_MILLIS));
    System.setProperty("org.apache.felix.http.jetty.sendServerHeader", "false");
    System.setProperty(
        "org.apache.felix.http.jetty.threadpool.max",
        Integer.toString(settings.workers() + settings.queue() + SPARE_THREADS));
    startJetty.run();
    Gate gate = new Gate(settings);
    Front.register(
        context, new Front(settings, gate, new Operations(new Services(context), settings)));
    return Map.entry(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port() + "/",
        gate::drain);
  }

  private int port() {
    ServiceReference<?> runtime = context.getServiceReference(RUNTIME);
    if (runtime != null
        && runtime.getProperty("osgi.http.endpoint") instanceof String[] endpoints
        && endpoints.length > 0) {
      return Integer.parseInt(endpoints[0].replaceFirst(".*:(\\d+)/?$", "$1"));
    }
    throw new SolverException("Jetty did not start to listen.", null);
  }
}
