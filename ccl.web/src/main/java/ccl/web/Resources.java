package ccl.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the files that ride in this bundle. */
public final class Resources {
  private Resources() {}

  /** Returns a text by its path from the bundle's root. */
  public static String text(String path) {
    try (InputStream in =
        Objects.requireNonNull(Resources.class.getResourceAsStream("/" + path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
