package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.shipment.Shipment;
import ccl.runtime.Order;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.Setup;
import ccl.shell.host.Session;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Shows, takes or saves a set-up: vehicles, pallet, rules, columns and language.",
      "In the shell it holds for each spreadsheet that you load. Anywhere, --setup NAME uses a"
          + " saved one."
    })
final class SetupCommand extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME|none",
      description =
          "A saved set-up to begin from. In the shell, by default what you have chosen so far.")
  @Nullable String name;

  @Option(names = "--save", paramLabel = "NAME", description = "Saves it in the deploy folder.")
  @Nullable String saveAs;

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Setup.OPTIONS;
  }

  @Override
  int run(Session session) {
    Setup setup =
        (name == null
                ? soFar(session)
                : name.equals("none") ? Setup.NONE : Setup.deployed(session.services(), name))
            .with(given);
    requireUsable(session, setup);
    session.print(
        setup.lines().isEmpty() ? "Nothing is set up." : String.join("\n", setup.lines()));
    if (saveAs != null) {
      session.print(
          "Saved "
              + DeployCommands.save(
                  session, "--save", saveAs, Setup.ENDING, String.join("\n", setup.lines()) + "\n")
              + ". Use it with --setup "
              + saveAs
              + ".");
    }
    session.setup(setup);
    return 0;
  }

  /** What was said of the loaded sheet is saved too. */
  private Setup soFar(Session session) {
    if (saveAs == null || !session.hasOrder() || !session.work().origin().isSheet()) {
      return session.setup();
    }
    OptionValues said = session.work().origin().options();
    return session
        .setup()
        .with(
            new OptionValues(
                Setup.OPTIONS,
                option ->
                    session.setup().values().has(option)
                            || (option.equals(Options.CONTAINER)
                                && session.setup().values().has(Options.VEHICLE))
                        ? List.of()
                        : said.all(option)));
  }

  /**
   * Tries it on an order of nothing, which shows an unknown vehicle, pallet or profile. A rule may
   * still lack a setting.
   */
  static void requireUsable(Session session, Setup setup) {
    Order empty =
        new Order(
            Shipment.of(Problem.builder().container(Container.of(1, 1, 1)).build()), "", true);
    Problem order = session.application().change(empty, setup.values()).problem();
    session.solver().resolve(order.toBuilder().clearRules().build());
    List<String> deployed =
        session.solver().catalog().rules().stream().map(rule -> rule.value().name()).toList();
    for (String rule :
        Stream.concat(order.rules().keySet().stream(), order.removedRules().stream()).toList()) {
      if (!deployed.contains(rule)) {
        throw new BadInputException(
            "The rule \""
                + rule
                + "\" is not deployed."
                + Spelling.suggestion(rule, deployed)
                + " The command rules lists those that are.");
      }
    }
  }
}
