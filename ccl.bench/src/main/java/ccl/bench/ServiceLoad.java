package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Problem;
import ccl.io.json.JsonLineExporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Starts the service, keeps 32 clients asking easy checks of it, and then overloads it. */
final class ServiceLoad {
  private static final int CLIENTS = 32;
  private static final int FLOOD = 200;
  private static final int PARTS = 6;

  private ServiceLoad() {}

  static void run(Path launcher, int seconds) throws Exception {
    Process service =
        new ProcessBuilder(launcher.toString(), "serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String base =
          Objects.requireNonNull(service.inputReader(UTF_8).readLine()).replaceFirst(".* ", "");
      askEasily(base, seconds, () -> "; live heap " + liveKilobytes(service) + " KB");
      System.out.println(
          FLOOD
              + " clients with slow solves: "
              + ask(
                  URI.create(base + "v1/solve?time=200ms"),
                  List.of(json(Orders.cartons(1, 20))),
                  FLOOD,
                  3000));
    } finally {
      service.destroy();
      System.out.println("Status after SIGTERM: " + service.waitFor());
    }
  }

  /**
   * Keeps the clients asking a service, or a proxy before several, and prints the rate in parts.
   */
  static void askEasily(String base, int seconds, Callable<String> remark) throws Exception {
    System.setProperty("http.maxConnections", Integer.toString(FLOOD));
    // Java would else send a request again, and hide that it was lost.
    System.setProperty("sun.net.http.retryPost", "false");
    List<byte[]> easy =
        LongStream.range(0, 1000).mapToObj(seed -> json(Orders.customers(seed, 3, 0.8))).toList();
    for (int part = 1; part <= PARTS; part++) {
      Map<String, Long> answers =
          ask(URI.create(base + "v1/check"), easy, CLIENTS, seconds * 1000 / PARTS);
      System.out.println(
          answers.values().stream().mapToLong(Long::longValue).sum() * PARTS / seconds
              + " a second: "
              + answers
              + remark.call());
    }
  }

  private static byte[] json(Problem problem) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new JsonLineExporter().write(problem, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Returns how often each kind of answer came. */
  private static Map<String, Long> ask(URI uri, List<byte[]> bodies, int clients, int millis)
      throws InterruptedException {
    Map<String, Long> answers = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    List<Thread> threads =
        Stream.generate(
                () ->
                    new Thread(
                        () -> {
                          while (System.nanoTime() - end < 0) {
                            answers.merge(
                                post(uri, bodies.get(next.getAndIncrement() % bodies.size())),
                                1L,
                                Long::sum);
                          }
                        }))
            .limit(clients)
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    return new TreeMap<>(answers);
  }

  private static String post(URI uri, byte[] body) {
    try {
      HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setDoOutput(true);
      connection.getOutputStream().write(body);
      int status = connection.getResponseCode();
      try (InputStream in =
          status == 200 ? connection.getInputStream() : connection.getErrorStream()) {
        boolean plan = new String(in.readAllBytes(), UTF_8).contains("\"verdict\"");
        return status
            + (plan
                ? " with a plan"
                : connection.getHeaderField("Retry-After") == null ? "" : " with Retry-After");
      }
    } catch (IOException e) {
      return "lost";
    }
  }

  private static String liveKilobytes(Process service) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    List<String> lines =
        new ProcessBuilder(jcmd, Long.toString(service.pid()), "GC.class_histogram")
            .start()
            .inputReader(UTF_8)
            .lines()
            .toList();
    return Long.toString(
        Long.parseLong(lines.get(lines.size() - 1).replaceFirst(".* ", "")) / 1024);
  }
}
