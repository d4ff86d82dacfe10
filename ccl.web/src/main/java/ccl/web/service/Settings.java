package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.Limits;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/** How the service listens, and its bounds. */
record Settings(
    InetAddress address,
    int port,
    String token,
    int workers,
    int queue,
    Duration maxTime,
    int maxBody) {
  private static final int MEGABYTE = 1024 * 1024;
  private static final int SHORTEST_TOKEN = 16;

  /** Jetty's threads, of which each request that runs or waits holds one. */
  private static final int MOST_REQUESTS = 2000;

  static Settings of(Map<String, Object> given) {
    String host = value(given, "host", String.class);
    InetAddress address;
    try {
      address = InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException(
          "--host " + host + " is not known. Give an address of this machine.");
    }
    String token = value(given, "token", String.class);
    if (token.isEmpty() ? !address.isLoopbackAddress() : token.length() < SHORTEST_TOKEN) {
      throw new BadInputException(
          (token.isEmpty()
                  ? "--host " + host + " can be reached from other machines, so a token is needed."
                  : "The token is too short.")
              + " Put 16 or more random characters in CCL_TOKEN, or in a file named with"
              + " --token-file.");
    }
    return new Settings(
        address,
        within(given, "port", 0, 65_535),
        token,
        within(given, "workers", 1, MOST_REQUESTS),
        within(given, "queue", 0, MOST_REQUESTS),
        value(given, "maxTime", Duration.class),
        within(given, "maxBody", 1, Limits.BYTES / MEGABYTE) * MEGABYTE);
  }

  private static int within(Map<String, Object> given, String name, int low, int high) {
    int value = value(given, name, Integer.class);
    if (value < low || value > high) {
      throw new BadInputException(
          "--"
              + name.replace("Body", "-body")
              + " is "
              + value
              + ". Give a number from "
              + low
              + " to "
              + high
              + ".");
    }
    return value;
  }

  private static <T> T value(Map<String, Object> given, String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(given.get(name), name));
  }
}
