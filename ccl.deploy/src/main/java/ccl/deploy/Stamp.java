package ccl.deploy;

import ccl.runtime.option.Setup;
import ccl.runtime.option.VehicleList;
import ccl.runtime.text.Phrases;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What tells one state of a file from the next, without reading it. */
record Stamp(Path file, long size, String modified, String identity) {
  static boolean isDeployable(String name) {
    return !name.startsWith(".")
        && (DataFile.PRODUCTS.matcher(name).matches()
            || Stream.of(
                    ".jar",
                    ".profile",
                    ".json",
                    ColumnsFile.ENDING,
                    DataFile.WORDS,
                    Phrases.ENDING,
                    VehicleList.ENDING,
                    Setup.ENDING)
                .anyMatch(name::endsWith));
  }

  /** Returns the files in the folders by name. A folder that is missing holds none. */
  static Map<String, Stamp> look(List<Path> folders) {
    Map<String, Stamp> found = new LinkedHashMap<>();
    for (Path folder : folders) {
      Map<String, Stamp> sorted = new TreeMap<>();
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName());
          if (isDeployable(name)) {
            of(file).ifPresent(stamp -> sorted.put(name, stamp));
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        continue;
      }
      found.putAll(sorted);
    }
    return found;
  }

  private static Optional<Stamp> of(Path file) {
    try {
      BasicFileAttributes at = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(
          new Stamp(
              file, at.size(), at.lastModifiedTime().toString(), String.valueOf(at.fileKey())));
    } catch (IOException e) {
      return Optional.empty(); // It was removed since the folder was listed.
    }
  }
}
