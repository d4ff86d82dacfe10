package ccl.runtime.host;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** How every face words a failure. */
public final class Messages {
  private Messages() {}

  /** Returns one message for whatever was thrown. */
  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as with CCL_JAVA_OPTS=-Xmx2g.";
    }
    return failure instanceof SolverException || failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : "Internal fault: " + failure + ". Set CCL_TRACE=1 to see where.";
  }

  /** Prints where something was thrown, if the user has asked for that. */
  public static void trace(Throwable failure) {
    if (System.getenv("CCL_TRACE") != null) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      warn(trace.toString().replace("\t", "  "));
    }
  }

  /** Prints a message on standard error. */
  public static void warn(String message) {
    System.err.println("ccl: " + safe(message));
  }

  /** Replaces all that could steer a terminal or turn the text around, but for line ends. */
  public static String safe(String text) {
    return text.replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]", "?");
  }
}
