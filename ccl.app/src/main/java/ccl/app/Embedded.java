package ccl.app;

import ccl.api.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * ccl's Felix runtime inside another program, with its deploy folders. The program has {@code
 * ccl.api} on its own class path, and the bundles share those classes.
 *
 * <pre>{@code
 * try (Embedded ccl = Embedded.start(Path.of("/opt/ccl"), Path.of("rules"))) {
 *   Plan plan = ccl.solver().check(problem, Budget.of(Duration.ofMillis(50)));
 * }
 * }</pre>
 */
public final class Embedded implements AutoCloseable {
  private final Felix felix;

  private Embedded(Felix felix) {
    this.felix = felix;
  }

  /**
   * Starts the runtime.
   *
   * @param home an unpacked distribution
   * @param deployFolders folders to watch besides the distribution's own
   * @throws IllegalArgumentException if a deploy folder is not there
   * @throws IllegalStateException if it does not start
   */
  public static Embedded start(Path home, Path... deployFolders) {
    for (Path folder : deployFolders) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException(folder + " is no folder. Create it, or name another.");
      }
    }
    Felix felix = new Felix(home, true);
    felix.watch(List.of(deployFolders));
    return new Embedded(felix);
  }

  /** Returns the solver, which follows the deploy folders. */
  public Solver solver() {
    return felix.service(Solver.class);
  }

  /** Stops the runtime. */
  @Override
  public void close() {
    felix.stop();
  }
}
