package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.Order;
import ccl.runtime.StoredResults;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Options;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Writes a stored plan, or an order, in another format.",
      "A plan is audited first, so that no crew gets one that is not valid."
    })
final class ExportCommand extends OrderAction {
  @Parameters(paramLabel = "FILE", description = "A plan or an order.")
  Path file = Path.of("");

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--anyway",
      description = "Writes a plan that is not valid, with its faults marked.")
  boolean anyway;

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(Options.ORDER, routingOptions(), List.of(Options.ONLY), Options.PAPERS);
  }

  /** A table of distances, or an option of route, asks for the order's places too. */
  private boolean wantsPlaces() {
    return routingOptions().stream().anyMatch(given.withoutSetup()::has)
        || output.files.stream()
            .anyMatch(name -> name.toString().toLowerCase(Locale.ROOT).endsWith(".osrm.json"));
  }

  @Override
  int run(Session session) {
    if (output.files.isEmpty() && !output.json) {
      throw new BadInputException("There is nothing to write to. Give -o FILE.");
    }
    output.check(session, file);
    given.one(Options.TABLE).ifPresent(table -> output.check(session, Path.of(table)));
    Source content = Disk.read(file);
    StoredResults results = session.application().stored();
    Optional<Shipment> stored =
        anyway
            ? results.read(content, Optional.empty(), given).map(results::marked)
            : results.readValid(content, given);
    if (stored.isPresent()) {
      output.deliver(
          session, stored.get(), results.content(stored.get(), content, given), () -> "");
    } else {
      Order order =
          wantsPlaces()
              ? readRouting(session, content)
              : open(session, file, withFiles(content)).order();
      order.problem().warnings().forEach(warning -> session.warn("Warning: " + warning));
      output.deliver(session, order, () -> preface().strip());
    }
    return 0;
  }
}
