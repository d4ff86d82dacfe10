package ccl.app;

import ccl.api.internal.CommandRunner;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The command line: starts Felix, and hands the arguments to the shell bundle. */
public final class Main {
  private static final int FAULT = 70;

  private Main() {}

  /** Runs one command, and ends the process with its status. */
  public static void main(String[] arguments) {
    int status = FAULT;
    new Thread(new XmlWarmUp()).start();
    try {
      Felix felix = new Felix(Path.of(System.getProperty("ccl.home", ".")), false);
      Runtime.getRuntime().addShutdownHook(new Thread(felix::deleteCache));
      try {
        // What a bundle prints as it starts is no part of a command's output.
        PrintStream out = System.out;
        CommandRunner runner = felix.service(CommandRunner.class);
        // The command's classes load on another core while the deploy folder's bundles start.
        Thread preparing =
            new Thread(() -> runner.prepare(arguments.length == 0 ? "" : arguments[0]));
        preparing.start();
        System.setOut(System.err);
        felix.watch(Stream.ofNullable(System.getenv("CCL_DEPLOY")).map(Path::of).toList());
        System.setOut(out);
        preparing.join();
        status = runner.run(arguments);
        if (System.getenv("CCL_ARCHIVE_TO") != null) {
          // The launcher is making its archive, which holds only classes that were loaded.
          runner.run(
              "check",
              Path.of(System.getProperty("ccl.home", "."), "examples", "route.json").toString());
        }
      } finally {
        felix.deleteCache();
      }
    } catch (RuntimeException | InterruptedException e) {
      System.err.println("ccl: " + e.getMessage());
    }
    System.out.flush();
    // Unlike exit, this also gives the command's status after Ctrl-C has begun a shutdown.
    Runtime.getRuntime().halt(status);
  }
}
