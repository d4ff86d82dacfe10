package ccl.api;

/** Input that the caller must mend. The message names the place, the cause and the mend. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message fit to show to a user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Returns the same complaint, preceded by a wider place such as a file or a row. */
  public BadInputException at(String place) {
    BadInputException placed = new BadInputException(place + ": " + getMessage());
    placed.initCause(this);
    return placed;
  }
}
