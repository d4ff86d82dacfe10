package ccl.api;

import java.io.Serializable;
import java.util.List;

/** Input that the caller must mend. The message names the place, the cause and the mend. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A cell of a sheet that cannot be read, with its column's heading and its own text. */
  public record Cell(long row, String column, String text) implements Serializable {}

  private final Cell[] cells;

  /** Creates one with a message fit to show to a user. */
  public BadInputException(String message) {
    this(message, List.of());
  }

  /** Creates one about some cells of a sheet, which the message names too. */
  public BadInputException(String message, List<Cell> cells) {
    super(message);
    this.cells = cells.toArray(new Cell[0]);
  }

  /** Returns the cells of a sheet that it is about, so that a program can point at them. */
  public List<Cell> cells() {
    return List.of(cells);
  }

  /** Returns the same complaint, preceded by a wider place such as a file or a row. */
  public BadInputException at(String place) {
    BadInputException placed = new BadInputException(place + ": " + getMessage(), cells());
    placed.initCause(this);
    return placed;
  }
}
