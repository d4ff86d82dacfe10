package ccl.runtime;

import ccl.api.Fleet;
import ccl.api.io.Exporter;
import ccl.api.shipment.Shipment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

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

  /** Returns a shipment's result: its fleet, or else its only plan. */
  static Content of(Shipment result) {
    return (exporter, out) -> {
      Optional<Fleet> fleet = result.fleet();
      if (fleet.isPresent()) {
        exporter.write(fleet.get(), out);
      } else {
        exporter.write(result.plan(1), out);
      }
    };
  }
}
