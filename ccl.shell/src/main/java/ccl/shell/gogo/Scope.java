package ccl.shell.gogo;

import ccl.shell.command.Commands;
import ccl.shell.host.Session;
import java.util.Arrays;
import org.apache.felix.service.command.CommandSession;

/** The scope {@code ccl}: hands each of its Gogo commands to the command line's own code. */
public final class Scope {
  /** Ends a line after a command that has already reported its failure. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String command) {
      super(command + " failed", null, false, false);
    }
  }

  private final Session session;
  private volatile int status;
  private volatile boolean failed;
  private volatile boolean busy;

  Scope(Session session) {
    this.session = session;
  }

  /**
   * Gogo calls the method of this name, with the command's name first, for want of a closer one.
   */
  public void _main(CommandSession gogo, Object[] words) throws Exception {
    String[] arguments = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    if (arguments[0].equals("help")
        && arguments.length > 1
        && !Commands.of(true).containsKey(arguments[1])) {
      gogo.execute("felix:help '" + arguments[1].replace("'", "") + "'");
      return;
    }
    busy = true;
    try {
      status = Commands.run(session, arguments);
    } finally {
      busy = false;
    }
    if (status != 0 && !(arguments[0].equals("check") && (status == 1 || status == 3))) {
      failed = true;
      throw new Failure(arguments[0]);
    }
  }

  void reset() {
    status = 0;
    failed = false;
  }

  int status() {
    return status;
  }

  boolean failed() {
    return failed;
  }

  boolean isBusy() {
    return busy;
  }
}
