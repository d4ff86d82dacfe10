package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.runtime.host.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks the importer for a source and the exporter for a file. */
public final class Formats {
  private final Services services;

  Formats(Services services) {
    this.services = services;
  }

  /** Returns the importers or exporters of a type, best first, each blamed for its own faults. */
  public <T> List<T> all(Class<T> type) {
    return services.entries(type).stream()
        .map(entry -> FormatGuard.around(type, entry.value(), entry.bundle()))
        .toList();
  }

  /** Returns an exporter's ending as a file's is compared with it: no dot, and in lower case. */
  public static String ending(Exporter exporter) {
    return exporter.ending().replaceFirst("^\\.+", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the importer that takes a source. */
  public Importer importer(Source source) {
    List<Importer> importers = all(Importer.class);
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
    return all(Importer.class).stream()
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
              services.start("report");
              return find(ending);
            })
        .or(
            () -> {
              services.start("pdf");
              return find(ending);
            })
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no format \""
                        + ending
                        + "\". Use one of: "
                        + all(Exporter.class).stream()
                            .map(exporter -> "." + ending(exporter))
                            .sorted()
                            .collect(Collectors.joining(", "))
                        + (ending.matches("lp|mps")
                            ? ". A model needs the optional bundle ccl.exact: see docs/exact.md."
                            : ".")));
  }

  private Optional<Exporter> find(String ending) {
    return all(Exporter.class).stream()
        .filter(exporter -> ending(exporter).equals(ending))
        .findFirst();
  }
}
