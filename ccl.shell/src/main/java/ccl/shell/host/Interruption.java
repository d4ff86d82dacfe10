package ccl.shell.host;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * While open, turns Ctrl-C and SIGTERM into a request to finish. It holds the JVM's shutdown back,
 * so that the command can write its result and the launcher can end with the command's status.
 */
public final class Interruption implements BooleanSupplier, AutoCloseable {

  private final Thread hook = new Thread(this::holdShutdown, "ccl-interruption");
  private final BooleanSupplier inShell;
  private final Duration patience;
  private volatile boolean asked;

  Interruption(BooleanSupplier inShell, boolean holds, Duration patience) {
    this.patience = patience;
    this.inShell = inShell;
    if (holds) {
      Runtime.getRuntime().addShutdownHook(hook);
    }
  }

  private void holdShutdown() {
    asked = true;
    try {
      TimeUnit.SECONDS.sleep(patience.toSeconds());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean getAsBoolean() {
    return asked || inShell.getAsBoolean();
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The shutdown is under way, and the launcher is about to end the process.
    }
  }
}
