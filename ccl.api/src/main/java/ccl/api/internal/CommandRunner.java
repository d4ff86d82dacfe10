package ccl.api.internal;

/** The command line, as the launcher calls it. */
public interface CommandRunner {
  /** Runs one command, and returns its status. */
  int run(String... arguments);

  /** Loads what a command will need, and has no other effect. Any thread may call it. */
  void prepare(String command);
}
