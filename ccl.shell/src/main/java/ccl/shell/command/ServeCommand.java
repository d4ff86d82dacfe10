package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.shell.host.Disk;
import ccl.shell.host.Interruption;
import ccl.shell.host.Platform;
import ccl.shell.host.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Runs the HTTP service, with its page at the root.",
      "Off loopback it demands a token, from CCL_TOKEN or --token-file. SIGTERM lets requests"
          + " finish."
    })
final class ServeCommand extends Action {
  private static final long LOOK_MILLIS = 50;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 for any free one. Default: 8080.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file with the token that requests must bear.")
  @Nullable Path tokenFile;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Requests worked on at once. Default: one for each core.")
  int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--queue",
      paramLabel = "N",
      description = "Requests that may wait; more are refused with 429. Default: 64.")
  int queue = 64;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "The longest search, and the longest wait for a worker. Default: 30s.")
  String maxTime = "30s";

  @Option(
      names = "--max-body",
      paramLabel = "MB",
      description = "The largest request, up to 64. Default: 16.")
  int maxBody = 16;

  @Override
  @SuppressWarnings("unchecked") // The web bundle registers its entry with this type.
  int run(Session session) {
    Map<String, Object> settings =
        Map.of(
            "host",
            host,
            "port",
            port,
            "token",
            token(),
            "workers",
            workers,
            "queue",
            queue,
            "maxTime",
            Budget.parseTime(maxTime),
            "maxBody",
            maxBody);
    Platform platform = session.platform();
    platform.start("report");
    BiFunction<Map<String, Object>, Runnable, Map.Entry<String, Runnable>> server =
        platform
            .context()
            .getService(platform.references(BiFunction.class, "(ccl.entry=serve)").get(0));
    try (Interruption interruption =
        session.interruption(Budget.parseTime(maxTime).multipliedBy(2))) {
      Map.Entry<String, Runnable> running = server.apply(settings, () -> platform.start("web"));
      session.print("ccl is serving at " + running.getKey());
      while (!interruption.getAsBoolean()) {
        TimeUnit.MILLISECONDS.sleep(LOOK_MILLIS);
      }
      running.getValue().run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private String token() {
    try {
      return (tokenFile == null
              ? Objects.requireNonNullElse(System.getenv("CCL_TOKEN"), "")
              : Files.readString(tokenFile))
          .strip();
    } catch (IOException e) {
      throw new BadInputException(tokenFile + " cannot be read: " + Disk.cause(e) + ".");
    }
  }
}
