package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.api.SolverException;
import ccl.runtime.HttpService;
import ccl.runtime.host.Platform;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Starts Jetty, with the service's one servlet. */
@Component
public final class Server implements HttpService {
  private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  /** Threads for Jetty itself, and for refusals and health while the queue is full. */
  private static final int SPARE_THREADS = 32;

  private static final int IDLE_MILLIS = 15_000;

  private static final int SHORTEST_TOKEN = 16;

  /** Jetty's threads, of which each request that runs or waits holds one. */
  private static final int MOST_REQUESTS = 2000;

  private final BundleContext context;

  /** Creates the entry. */
  @Activate
  public Server(BundleContext context) {
    this.context = context;
  }

  @Override
  public Running start(Settings settings) {
    InetAddress address = checked(settings);
    String host = address.getHostAddress();
    // Jetty would only log that it cannot listen.
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(new InetSocketAddress(address, settings.port()));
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
    Platform platform = new Platform(context);
    platform.start("web");
    JettyErrors.register(context);
    Gate gate = new Gate(settings);
    Front.register(context, new Front(settings, gate, platform));
    return new Running(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port() + "/",
        gate::drain);
  }

  /** Refuses settings that are unsafe or out of range, and returns the address. */
  private static InetAddress checked(Settings settings) {
    InetAddress address;
    try {
      address = InetAddress.getByName(settings.host());
    } catch (UnknownHostException e) {
      throw new BadInputException(
          "--host " + settings.host() + " is not known. Give an address of this machine.");
    }
    String token = settings.token();
    if (token.isEmpty() ? !address.isLoopbackAddress() : token.length() < SHORTEST_TOKEN) {
      throw new BadInputException(
          (token.isEmpty()
                  ? "--host "
                      + settings.host()
                      + " can be reached from other machines, so a token is needed."
                  : "The token is too short.")
              + " Put 16 or more random characters in CCL_TOKEN, or in a file named with"
              + " --token-file.");
    }
    requireWithin("port", settings.port(), 0, 65_535);
    requireWithin("workers", settings.workers(), 1, MOST_REQUESTS);
    requireWithin("queue", settings.queue(), 0, MOST_REQUESTS);
    requireWithin("max-body", settings.maxBody(), 1, Limits.BYTES >> 20);
    return address;
  }

  private static void requireWithin(String option, int value, int low, int high) {
    if (value < low || value > high) {
      throw new BadInputException(
          "--" + option + " is " + value + ". Give a number from " + low + " to " + high + ".");
    }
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
