package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.StoredResults;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.shell.edit.Reload;
import ccl.shell.host.Origin;
import ccl.shell.host.Session;
import ccl.shell.host.Work;
import ccl.shell.text.OrderText;
import ccl.shell.text.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Loads an order, or a stored plan with its order.",
      "An edited version of the loaded order keeps the container, the pallet, the rules, the order"
          + " of the stops, the boxes that are aboard or pinned, and the plan as the start of the"
          + " next solve."
    })
final class LoadCommand extends OrderAction {
  @Parameters(paramLabel = "FILE")
  Path file = Path.of("");

  @Option(names = "--afresh", description = "Keeps nothing of the loaded order.")
  boolean afresh;

  @Option(
      names = "--keep",
      description = "Takes the file as an edited version, however much it differs.")
  boolean keep;

  private final List<String> remarks = new ArrayList<>();

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(Options.ORDER, routingOptions());
  }

  @Override
  int run(Session session) {
    if (afresh && keep) {
      throw new BadInputException("--afresh and --keep say the opposite. Give one of them.");
    }
    Source content = orderIn(file);
    Optional<Shipment> stored =
        session.application().stored().read(content, Optional.empty(), given);
    if (keep && stored.isPresent()) {
      throw new BadInputException(
          file + " is a plan, which brings its own order. Leave out --keep.");
    }
    Work loaded =
        stored.isPresent() ? plan(session, content, stored.get()) : order(session, content);
    session.work(loaded);
    session.print(preface() + OrderText.describe(loaded.shipment()));
    loaded.problem().warnings().forEach(warning -> session.print("Warning: " + warning));
    remarks.forEach(session::print);
    return 0;
  }

  private Work order(Session session, Source content) {
    if (afresh && session.hasOrder()) {
      session.setup(session.setup().without(Options.PROFILE, Options.RULE, Options.PREFER));
    }
    Optional<Work> edited =
        afresh || !session.hasOrder() ? Optional.empty() : edited(session, content);
    Work loaded = edited.orElseGet(() -> open(session, file, content));
    try {
      session.solver().resolve(loaded.problem());
    } catch (BadInputException e) {
      // What the file itself names can be mended once it is loaded, with rule, profile or deploy.
      if (Options.CHANGES.stream().anyMatch(given::has)) {
        throw e;
      }
      remarks.add("Warning: " + e.getMessage());
    }
    if (edited.isEmpty()) {
      dropped(session, true).ifPresent(remarks::add);
    }
    return loaded;
  }

  private Optional<Work> edited(Session session, Source content) {
    Reload reload = new Reload(session.application(), session.work());
    if (!keep && !reload.isEdited(file, content, given)) {
      return Optional.empty();
    }
    OptionValues reading = reload.reading(given);
    Order order = read(session, content, reading, reload::container);
    return Optional.of(
        reload.keep(
            order,
            new Origin(file, content, reading, order.isSheet(), false),
            given,
            remarks::add));
  }

  private Work plan(Session session, Source content, Shipment stored) {
    StoredResults results = session.application().stored();
    boolean valid = results.verify(stored, file.toString()).isEmpty();
    Shipment marked = valid ? stored : results.marked(stored);
    Work loaded =
        Work.on(new Order(marked, "", false), new Origin(file, content, given, false, true));
    remarks.addAll(results.changedRules(stored));
    remarks.add(
        valid
            ? "Its plan is valid, and is loaded too."
            : results.isOnlyUnchecked(stored)
                ? "Its plan is loaded too, but some of its rules are not deployed. verify names"
                    + " them, and rule NAME off takes one out."
                : "Its plan is loaded too, and is "
                    + Summary.faults(Summary.faultsOf(marked))
                    + "\nview marks the boxes at fault, and "
                    + Operation.making(marked.form()).word()
                    + " mends the plan.");
    dropped(session, true).ifPresent(remarks::add);
    return valid && !loaded.hasFixedBoxes() ? loaded : loaded.changed(marked);
  }
}
