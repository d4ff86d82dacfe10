package ccl.shell.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells where a person is watching. The launch script knows this better than Java does. */
public final class Terminals {
  // The bits of a Unix file mode.
  private static final int KIND_OF_FILE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private Terminals() {}

  /** Returns whether standard input and output are both a terminal. */
  public static boolean isInteractive() {
    return said("ccl.interactive");
  }

  /** Returns whether standard error is a terminal. */
  public static boolean showsProgress() {
    return said("ccl.terminal");
  }

  @SuppressWarnings(
      "SystemConsoleNull") // Only Windows relies on it, and there a wrong yes costs a prompt.
  private static boolean said(String property) {
    return System.getProperty(property) == null
        ? System.console() != null
        : Boolean.getBoolean(property);
  }

  /** Returns whether standard output is a pipe or a socket, whose reader may close it at will. */
  public static boolean isOutputAPipe() {
    try {
      int kind = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & KIND_OF_FILE;
      return kind == PIPE || kind == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}
