package ccl.shell.host;

import ccl.api.BadInputException;
import ccl.api.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Reads a stream's lines as bytes, and refuses one that is past the limit without waiting for its
 * end.
 */
public final class ByteLines {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int from;
  private int to;
  private boolean skipping;

  /** Takes the stream. */
  public ByteLines(InputStream in) {
    this.in = in;
  }

  /**
   * Returns the next line, or nothing at the end. After a refusal it goes on with the next line.
   */
  public Optional<byte[]> next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (from < to || refill()) {
      int end = from;
      while (end < to && buffer[end] != '\n') {
        end++;
      }
      if (!skipping && line.size() + end - from > Limits.BYTES) {
        skipping = true;
        throw new BadInputException("It is past the limit of 64 MB. Split the problem.");
      }
      line.write(buffer, from, skipping ? 0 : end - from);
      from = Math.min(to, end + 1);
      if (end < to) {
        if (!skipping) {
          return Optional.of(line.toByteArray());
        }
        skipping = false;
      }
    }
    return line.size() > 0 ? Optional.of(line.toByteArray()) : Optional.empty();
  }

  private boolean refill() throws IOException {
    from = 0;
    to = Math.max(0, in.read(buffer));
    return to > 0;
  }
}
