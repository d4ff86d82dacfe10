package ccl.runtime;

import ccl.api.io.Exporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** What an exporter can write: an order, a plan or a fleet. */
public interface Content {
  /** Writes it in an exporter's format, and leaves the stream open. */
  void write(Exporter exporter, OutputStream out) throws IOException;

  /** Returns it in an exporter's format. */
  default byte[] bytes(Exporter exporter) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
    try {
      write(exporter, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
