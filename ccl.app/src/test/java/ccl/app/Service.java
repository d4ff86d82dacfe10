package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A running {@code ccl serve} on a free loopback port. */
final class Service implements AutoCloseable {
  final Process process;
  final String base;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Service(Launcher launcher, String... options) throws IOException {
    List<String> command = new ArrayList<>(Launcher.ccl("serve", "--port", "0"));
    command.addAll(List.of(options));
    process = launcher.process(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    base = process.inputReader(UTF_8).readLine().replaceFirst(".* ", "");
  }

  /** Sends a GET if there is no body. */
  CompletableFuture<HttpResponse<String>> begin(String path, String body, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return client.sendAsync(
        (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> send(String path, String body, String... headers) {
    return begin(path, body, headers).join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
