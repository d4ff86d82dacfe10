package ccl.shell.host;

import ccl.api.BadInputException;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks the importer for a source and the exporter for a file. */
public final class Formats {
  private final Platform platform;

  Formats(Platform platform) {
    this.platform = platform;
  }

  /** Returns the importer that takes a source. */
  public Importer importer(Source source) {
    List<Importer> importers = platform.all(Importer.class);
    return importers.stream()
        .filter(importer -> importer.accepts(source))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    source.name()
                        + " is in no format that ccl reads. Save it as one of: "
                        + importers.stream()
                            .map(Importer::format)
                            .sorted()
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** Returns the importer of a format. */
  public Importer importer(String format) {
    return platform.all(Importer.class).stream()
        .filter(importer -> importer.format().equals(format))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException("No importer for " + format + " is running. Start ccl.io."));
  }

  /** Returns the exporter that a file's ending picks. */
  public Exporter exporter(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    try {
      // A double ending, such as reduced.lp, goes before a single one.
      return find(name.replaceFirst("^.*\\.(?=[^.]*\\.[^.]*$)", ""))
          .orElseGet(() -> exporter(name.substring(name.lastIndexOf('.') + 1)));
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Returns the exporter for an ending. */
  public Exporter exporter(String ending) {
    return find(ending)
        .or(
            () -> {
              platform.start("report");
              return find(ending);
            })
        .orElseThrow(
            () ->
                new BadInputException(
                    "No format has that ending. Use one of: "
                        + platform.all(Exporter.class).stream()
                            .map(exporter -> "." + exporter.ending())
                            .sorted()
                            .collect(Collectors.joining(", "))
                        + (ending.matches("lp|mps")
                            ? ". A model needs the optional bundle ccl.exact: see docs/exact.md."
                            : ".")));
  }

  private Optional<Exporter> find(String ending) {
    return platform.all(Exporter.class).stream()
        .filter(exporter -> exporter.ending().equals(ending))
        .findFirst();
  }
}
