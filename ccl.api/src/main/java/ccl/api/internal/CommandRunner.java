package ccl.api.internal;

/** The command line, as the launcher calls it. */
public interface CommandRunner {
  /** Runs one command, and returns its status. */
  int run(String... arguments);
}
