package ccl.shell.text;

import ccl.api.Progress;
import ccl.runtime.host.Messages;
import ccl.runtime.text.Text;
import java.util.function.Consumer;

/** One line on the terminal that shows how a long search stands, and is gone when it ends. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  /** A quicker answer needs no progress. */
  private static final long AFTER_MILLIS = 500;

  private final boolean terminal;
  private int shown;

  /** Creates a line, which shows nothing unless standard error is a terminal. */
  public ProgressLine(boolean terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Progress progress) {
    if (progress.elapsed().toMillis() >= AFTER_MILLIS) {
      show(
          Text.time(progress.elapsed())
              + ": "
              + Text.percent(progress.fill())
              + " full, "
              + Text.count(progress.placed(), "box", "boxes")
              + ". Ctrl-C takes this plan.");
    }
  }

  /** Puts a text in the place of the last. */
  public synchronized void show(String text) {
    if (terminal) {
      System.err.print(
          "\r" + Messages.safe(text) + " ".repeat(Math.max(0, shown - text.length())) + "\r");
      System.err.flush();
      shown = text.length();
    }
  }

  @Override
  public synchronized void close() {
    if (shown > 0) {
      show("");
    }
  }
}
