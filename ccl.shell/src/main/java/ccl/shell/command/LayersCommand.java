package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import ccl.runtime.host.Disk;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.PalletLayers;
import ccl.shell.text.PalletSummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the built pallets, or draws one layer by layer.")
final class LayersCommand extends Action {
  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "A stored result with pallets. In the shell, the last one by default.")
  @Nullable Path file;

  @Parameters(
      arity = "0..*",
      paramLabel = "PALLET",
      description = "Its name, or the start of it, as in P3. By default, all are listed.")
  List<String> words = new ArrayList<>();

  @Override
  int run(Session session) {
    if (file == null && !session.isShell()) {
      throw new BadInputException("There are no pallets to show. Give --plan FILE.");
    }
    Shipment result =
        file == null
            ? session.requireResult()
            : session.application().stored().requireValid(Disk.read(file), given);
    Fleet pallets =
        result
            .pallets()
            .filter(any -> !any.plans().isEmpty())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The plan has no built pallets. Make one with palletise, or with solve"
                            + " --pallet euro."));
    session.print(
        words.isEmpty()
            ? PalletSummary.table(pallets, Integer.MAX_VALUE)
            : new PalletLayers(chosen(BuiltPallet.in(pallets))).toString());
    return 0;
  }

  private BuiltPallet chosen(List<BuiltPallet> kinds) {
    String name = String.join(" ", words);
    String start = (name.matches("\\d+") ? "P" : "") + name + " ";
    return kinds.stream()
        .filter(kind -> (kind.name() + " ").regionMatches(true, 0, start, 0, start.length()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no pallet \""
                        + name
                        + "\". There are "
                        + Text.few(kinds.stream().map(BuiltPallet::name).toList())
                        + "; layers alone lists them."));
  }
}
