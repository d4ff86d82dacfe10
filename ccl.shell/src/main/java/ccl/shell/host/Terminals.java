package ccl.shell.host;

/** Tells where a person is watching. The launch script knows this better than Java does. */
public final class Terminals {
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
}
