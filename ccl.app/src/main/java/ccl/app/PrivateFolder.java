package ccl.app;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes a temporary folder without Java's secure random numbers, which are slow to start. */
final class PrivateFolder {
  private PrivateFolder() {}

  /** Returns a new folder of this user's alone. A name that is taken is never used. */
  static Path create(String prefix) throws IOException {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"), prefix + System.nanoTime());
    try {
      return Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(prefix);
    }
  }
}
