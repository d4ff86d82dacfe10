package ccl.web.service;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.io.Importer;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import java.util.Optional;
import java.util.function.BiFunction;
import org.osgi.framework.FrameworkUtil;

/** Reads an order with the first importer that takes it. */
final class Importing {
  private Importing() {}

  static Problem read(Services services, Request request, Source source) {
    return with(services, request, source, Importer::read);
  }

  static Optional<Preview> preview(Services services, Request request, Source source) {
    return with(services, request, source, Importer::preview);
  }

  private static <T> T with(
      Services services, Request request, Source source, BiFunction<Importer, Source, T> work) {
    for (Importer importer : services.all(Importer.class).toList()) {
      try {
        if (importer.accepts(source)) {
          return work.apply(importer, source.options(request.all("option"), importer));
        }
      } catch (BadInputException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        throw new SolverException(
            source.name()
                + ": The importer of bundle "
                + FrameworkUtil.getBundle(importer.getClass()).getSymbolicName()
                + " threw "
                + e
                + ". Tell its author.",
            e);
      }
    }
    throw new BadInputException(
        source.name() + " is in no format that ccl reads. Send JSON, CSV or XLSX.");
  }
}
