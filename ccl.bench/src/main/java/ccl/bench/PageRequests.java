package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;

/** Starts the service, and sends it requests as the page does. */
final class PageRequests {
  private final String base;

  /** What is timed. */
  interface Timing {
    void run(PageRequests service) throws IOException;
  }

  private PageRequests(String base) {
    this.base = base;
  }

  static void against(Path launcher, Timing timing) throws IOException, InterruptedException {
    Process service =
        new ProcessBuilder(launcher.toString(), "serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      timing.run(
          new PageRequests(
              Objects.requireNonNull(service.inputReader(UTF_8).readLine())
                  .replaceFirst(".* ", "")));
    } finally {
      service.destroy();
      service.waitFor();
    }
  }

  /** Returns the answer, also if it is a refusal. */
  String post(String path, String body) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(base + path).toURL().openConnection();
    connection.setDoOutput(true);
    connection.getOutputStream().write(body.getBytes(UTF_8));
    try (InputStream in =
        connection.getResponseCode() == HttpURLConnection.HTTP_BAD_REQUEST
            ? connection.getErrorStream()
            : connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
