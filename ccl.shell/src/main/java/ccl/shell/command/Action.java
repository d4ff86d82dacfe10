package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.io.ProductList;
import ccl.api.io.Source;
import ccl.deploy.Deployer;
import ccl.runtime.Application;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Option.Form;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.Setup;
import ccl.runtime.option.VehicleList;
import ccl.shell.host.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** One command. Picocli fills its fields; the first line of its description is its summary. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = "--deploy",
      paramLabel = "DIR",
      order = 999,
      description = "A further deploy folder. Repeatable.")
  List<Path> folders = new ArrayList<>();

  /** The values of its {@link #options()}. */
  OptionValues given = new OptionValues(List.of(), option -> List.of());

  /** Returns the options that it shares with the other faces. */
  List<ccl.runtime.option.Option<?>> options() {
    return List.of();
  }

  /** Reads an order's file, and those that the options name beside it. */
  Source orderIn(Path file) {
    return withFiles(Disk.read(file));
  }

  /**
   * Returns an order's source with the table and the list of products whose files the options name.
   */
  Source withFiles(Source content) {
    Source order =
        given
            .one(Options.PRODUCTS)
            .filter(name -> name.matches(".*[./\\\\].*") && !name.matches(".*\\.products"))
            .map(name -> content.products(new ProductList(name, Disk.read(Path.of(name)))))
            .orElse(content);
    return given
        .one(Options.TABLE)
        .map(name -> Application.withTable(order, Disk.read(Path.of(name))))
        .orElse(order);
  }

  private List<ccl.runtime.option.Option<?>> allOptions() {
    return options().containsAll(Options.READING)
        ? Options.all(options(), List.of(Options.SETUP))
        : options();
  }

  /**
   * Returns some options with the kinds of each file or deployed list of vehicles that they name.
   */
  static OptionValues withVehicleLists(Session session, OptionValues options) {
    return VehicleList.expand(
        options,
        text ->
            text.endsWith(VehicleList.ENDING)
                ? Optional.of(VehicleList.parse(text, Disk.read(Path.of(text))))
                : VehicleList.deployed(session.services(), text));
  }

  /** Returns picocli's parser for its own options and the shared ones. */
  CommandLine parser() {
    CommandLine line = new CommandLine(this);
    for (var option : allOptions()) {
      OptionSpec.Builder flag = OptionSpec.builder("--" + option.name()).description(option.help());
      line.getCommandSpec()
          .addOption(
              (option.form() == Form.FLAG
                      ? flag
                      : flag.paramLabel(option.label())
                          .type(option.form() == Form.REPEATABLE ? String[].class : String.class))
                  .build());
    }
    return line;
  }

  /** Runs the command, and returns its status. */
  final int start(Session session, CommandLine.ParseResult parsed) {
    given =
        new OptionValues(
            allOptions(),
            option -> {
              OptionSpec found = parsed.matchedOption("--" + option.name());
              Object value = found == null ? new String[0] : found.getValue();
              return value instanceof String[] values
                  ? List.of(values)
                  : List.of(String.valueOf(value));
            });
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(
            "--deploy " + folder + " is not a folder. Give the folder that holds the bundles.");
      }
    }
    if (!folders.isEmpty()) {
      session.services().one(Deployer.class).watch(folders);
    }
    given =
        withVehicleLists(session, Setup.named(session.services(), given).under(given, options()));
    given =
        options().contains(Options.LANG)
            ? session.setup().under(given, List.of(Options.LANG))
            : given;
    int status = run(session);
    finish(session);
    return status;
  }

  /** Says what is left to say once the command has run. */
  void finish(Session session) {}

  abstract int run(Session session);
}
