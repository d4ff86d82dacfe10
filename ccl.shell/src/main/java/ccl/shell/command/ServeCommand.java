package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.runtime.HttpService;
import ccl.runtime.host.Disk;
import ccl.shell.host.Interruption;
import ccl.shell.host.Session;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Adds a line of JSON to this file for each request; - for standard error.")
  @Nullable Path log;

  @Override
  int run(Session session) {
    HttpService.Settings settings =
        new HttpService.Settings(
            host,
            port,
            token(),
            workers,
            queue,
            Budget.parseTime(maxTime),
            maxBody,
            Optional.ofNullable(log).map(ServeCommand::open));
    session.services().start("report");
    try (Interruption interruption = session.interruption(settings.maxTime().multipliedBy(2))) {
      HttpService.Running running = session.services().one(HttpService.class).start(settings);
      session.print("ccl is serving at " + running.address());
      while (!interruption.getAsBoolean()) {
        TimeUnit.MILLISECONDS.sleep(LOOK_MILLIS);
      }
      running.drain().run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private static PrintStream open(Path log) {
    try {
      return log.toString().equals("-")
          ? System.err
          : new PrintStream(
              Files.newOutputStream(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
              false,
              UTF_8);
    } catch (IOException e) {
      throw new BadInputException(
          log + " cannot be written: " + Disk.cause(e) + ". Give --log another file.");
    }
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
