package ccl.api;

import org.jspecify.annotations.Nullable;

/** A fault of ccl or of a deployed bundle, which the message names. The input is not to blame. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message fit to show to a user. */
  public SolverException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
