package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceIT {
  private static Launcher launcher;
  private static Service service;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    launcher = new Launcher(folder);
    service = new Service(launcher, "--max-body", "1", "--max-time", "5s", "--log", "requests.log");
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  private static void assertRefused(HttpResponse<String> response, int status, String words) {
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(response.body()).contains(words);
  }

  @Test
  void aFormOrACompressedBodyIsNotTakenForASheet() {
    assertRefused(
        service.send("v1/check", "a", "Content-Type", "multipart/form-data; boundary=b"),
        415,
        "--data-binary");
    assertRefused(service.send("v1/check", "a", "Content-Encoding", "gzip"), 415, "compressed");
  }

  @Test
  void anErrorThatNamesAnOptionNamesItsParameter() {
    assertRefused(service.send("v1/check", "Item,L,W,H\na,1,2,3"), 400, "?container=");
  }

  @Test
  void eachOperationAnswers() {
    String plan =
        service
            .send(
                "v1/solve?effort=10",
                Launcher.cubes(3),
                "Content-Type",
                "application/x-www-form-urlencoded")
            .body();

    assertThat(plan).contains("\"verdict\": \"does-not-fit\"", "\"fill\": 1");
    assertThat(service.send("v1/check", Launcher.cubes(2)).body())
        .contains("\"verdict\": \"fits\"");
    assertThat(
            service
                .send(
                    "v1/check/batch", "[" + Launcher.cubes(1) + ", {}, " + Launcher.cubes(3) + "]")
                .body())
        .containsSubsequence("[{", "\"fits\"", "\"error\"", "does-not-fit", "]");
    assertThat(service.send("v1/pack?effort=10", Launcher.cubes(3)).body())
        .contains("ccl-fleet/1", "\"lowerBound\": 2");
    assertThat(service.send("v1/verify", plan).body()).contains("\"valid\":true");
    assertThat(service.send("v1/verify", plan.replace("\"z\": 10", "\"z\": 9")).body())
        .contains("\"valid\":false", "overlaps");
    assertThat(service.send("v1/export?format=csv", plan).body()).contains("Step,Item");
    assertThat(service.send("v1/rules", null).body()).contains("ccl.rules.fog");
    assertThat(service.send("v1/health", null).body()).contains("\"ok\"");
  }

  @Test
  void aPlanIsChangedReviewedAndReportedWithItsFaults() {
    String plan = service.send("v1/solve?effort=10", Launcher.cubes(1)).body();
    String change = "{\"order\": " + Launcher.cubes(2) + ", \"from\": " + plan + "}";
    String changed = service.send("v1/check?at-step=2&effort=10", change).body();
    assertThat(changed).contains("\"fits\"", "\"aboard\"", "\"added\": [2]");

    String broken = changed.replace("\"z\": 10", "\"z\": 9");
    assertThat(service.send("v1/review", broken).body()).contains("overlaps", "\"stepsAboard\":1");
    assertRefused(service.send("v1/export", broken), 400, "not a valid plan");
    assertThat(service.send("v1/export?mark-faults", broken).body()).contains("<html", "overlaps");
  }

  @Test
  void badRequestsAreRefusedAsProblemJson() {
    assertRefused(service.send("v1/check", "{\"items\":"), 400, "ends too early");
    assertRefused(service.send("v1/check?time=6s", Launcher.cubes(1)), 400, "limit of 5s");
    assertRefused(service.send("v1/check?tme=1s", Launcher.cubes(1)), 400, "Did you mean");
    assertRefused(service.send("v1/check", Launcher.cubes(2_000_000_000)), 400, "100,000 boxes");
    assertRefused(service.send("v1/deploy", "PK"), 404, "nothing at this path");
    assertRefused(service.send("v1/check", null), 405, "POST");
    assertRefused(
        service.send("v1/check", Launcher.cubes(1), "Origin", "https://other.example"),
        403,
        "other sites");
  }

  @ParameterizedTest
  @CsvSource({"other.example, 1, 403", "localhost, 2000000, 413"})
  void aForeignHostNameOrAHugeBodyIsRefused(String host, int length, int status)
      throws IOException {
    URI base = URI.create(service.base);
    try (Socket socket = new Socket(base.getHost(), base.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("POST /v1/check HTTP/1.1\r\nHost: "
                      + host
                      + "\r\nContent-Length: "
                      + length
                      + "\r\n\r\n{")
                  .getBytes(UTF_8));
      socket.shutdownOutput();

      assertThat(
              new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void aClientThatSendsAllBeforeItListensSeesItsRefusal() throws IOException {
    int length = 30_000_000;
    assertThat(exchange("POST /v1/check HTTP/1.1\r\nContent-Length: " + length, length))
        .startsWith("HTTP/1.1 413")
        .contains("1 MB");
  }

  @Test
  void jettysOwnRefusalsAreProblemJsonToo() throws IOException {
    assertThat(exchange("GET /v1/%zz HTTP/1.1", 0))
        .startsWith("HTTP/1.1 400")
        .contains("application/problem+json", "\"detail\"");
  }

  private static String exchange(String head, int bodyBytes) throws IOException {
    URI base = URI.create(service.base);
    try (Socket socket = new Socket(base.getHost(), base.getPort())) {
      socket
          .getOutputStream()
          .write((head + "\r\nHost: localhost\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(new byte[bodyBytes]);
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void theCharsetThatABodyIsLabelledWithDoesNotMatter() {
    assertThat(
            service
                .send("v1/check", Launcher.cubes(1), "Content-Type", "text/plain; charset=binary")
                .statusCode())
        .isEqualTo(200);
  }

  @Test
  void eachRequestIsCountedAndLoggedWithoutItsQuery() {
    service.send("v1/why?item=secret", "{}", "X-Request-Id", "job-7");
    Launcher.await(
        "the count",
        () ->
            service
                .send("metrics", null)
                .body()
                .contains("ccl_requests_total{path=\"/v1/why\",status=\"400\"} 1"));
    assertThat(launcher.folder.resolve("requests.log"))
        .content(UTF_8)
        .contains("\"id\":\"job-7\",\"method\":\"POST\",\"path\":\"/v1/why\",\"status\":400")
        .doesNotContain("secret");
  }

  @Test
  void aProfileIsDeployedWhileItServes() throws IOException {
    assertRefused(service.send("v1/check?profile=hot", Launcher.cubes(1)), 400, "not deployed");

    launcher.write("deploy/hot.profile", "full-support\n");

    Launcher.await(
        "the profile",
        () -> service.send("v1/check?profile=hot", Launcher.cubes(1)).statusCode() == 200);
  }

  @Test
  void offLoopbackItWillNotStartWithoutAToken() {
    Launcher.Run run = launcher.run("serve", "--host", "0.0.0.0", "--port", "0");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a token is needed");
  }

  @Test
  void itDemandsItsTokenRefusesOverloadAndDrains() throws Exception {
    String[] token = {"Authorization", "Bearer sixteen-characters"};
    try (Service small =
        new Service(
            launcher,
            "--workers",
            "1",
            "--queue",
            "0",
            "--token-file",
            launcher.write("token", "sixteen-characters\n").toString())) {
      assertRefused(small.send("v1/check", Launcher.cubes(1)), 401, "token");
      assertRefused(small.send("v1/rules", null, "Authorization", "Bearer wrong"), 401, "token");
      List<CompletableFuture<HttpResponse<String>>> both =
          Stream.generate(() -> small.begin("v1/solve?time=4s", Launcher.endless(), token))
              .limit(2)
              .toList();
      HttpResponse<String> refused =
          both.get(0).applyToEither(both.get(1), response -> response).join();
      assertRefused(refused, 429, "queue is full");
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();

      small.process.toHandle().destroy();

      assertThat(both)
          .extracting(response -> response.join().statusCode())
          .containsExactlyInAnyOrder(200, 429);
      assertThat(small.process.waitFor()).isZero();
    }
  }

  private static Socket begin(Service small, String path) throws IOException {
    byte[] body = Launcher.endless().getBytes(StandardCharsets.UTF_8);
    Socket client = new Socket(InetAddress.getLoopbackAddress(), URI.create(small.base).getPort());
    client
        .getOutputStream()
        .write(
            ("POST "
                    + path
                    + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                    + body.length
                    + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
    client.getOutputStream().write(body);
    return client;
  }

  private static void awaitRequests(Service small, int working, int waiting) {
    Launcher.await(
        working + " working and " + waiting + " waiting",
        () ->
            small
                .send("metrics", null)
                .body()
                .lines()
                .toList()
                .containsAll(
                    List.of("ccl_requests_working " + working, "ccl_requests_waiting " + waiting)));
  }

  /** No search here would end by itself before the test gives up. */
  @Test
  void aClientThatHangsUpLosesItsPlaceInTheQueueOrItsWorker() throws IOException {
    try (Service small = new Service(launcher, "--workers", "1", "--max-time", "3600s");
        Socket first = begin(small, "/v1/solve?time=3600s")) {
      awaitRequests(small, 1, 0);
      Socket second = begin(small, "/v1/solve?time=3600s");
      awaitRequests(small, 1, 1);

      second.close();
      awaitRequests(small, 1, 0);
      first.shutdownOutput();
      awaitRequests(small, 0, 0);

      assertThat(small.send("v1/check", Launcher.cubes(1)).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void aStreamHasProgressAndResultsOnTheWayAndEndsWithItsResult() {
    List<String> lines =
        service.send("v1/solve?stream&time=1s", Launcher.endless()).body().lines().toList();

    assertThat(lines)
        .anyMatch(line -> line.startsWith("{\"progress\":"))
        .anyMatch(line -> line.startsWith("{\"best\":"));
    assertThat(lines.get(lines.size() - 1)).startsWith("{\"result\":");
    assertThat(service.send("v1/pack?stream&time=500ms", Launcher.cubes(3)).body())
        .startsWith("{\"progress\":");
    assertRefused(service.send("v1/solve?stream", "{}"), 400, "container");
  }
}
