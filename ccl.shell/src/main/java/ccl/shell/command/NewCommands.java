package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.preference.Preference;
import ccl.api.routing.RoundRule;
import ccl.api.rule.Rule;
import ccl.api.search.Strategy;
import ccl.runtime.Formats;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that write a project for an integrator. */
final class NewCommands {
  private static final String BUILDS = "It builds anywhere, as it carries the API with it.";
  private static final String SPELLING =
      ", and the folder's name: lower-case letters, digits and hyphens.";

  private NewCommands() {}

  @Command(
      description = {
        "Writes a Maven project with a working rule or preference, and its test.",
        BUILDS
      })
  static final class NewRule extends Action {
    @Parameters(paramLabel = "NAME", description = "The rule's name" + SPELLING)
    Path folder = Path.of("");

    @Option(
        names = "--preference",
        description =
            "Writes a preference, which grades loads, in place of a rule, which refuses them.")
    boolean preference;

    @Option(
        names = "--round",
        description = "Writes a rule about a vehicle's round, in place of one about its load.")
    boolean round;

    @Override
    int run(Session session) {
      Catalog catalog = session.solver().catalog();
      if (preference && round) {
        throw new BadInputException(
            "A rule about rounds may add a cost itself. Give --round or --preference.");
      }
      NewProject project =
          new NewProject(
              folder, round ? RoundRule.class : preference ? Preference.class : Rule.class);
      return project
          .unlike(
              Stream.concat(catalog.rules().stream(), catalog.preferences().stream())
                  .map(rule -> rule.value().name()),
              "A rule or a preference")
          .write(
              session,
              (round ? "ccl route ORDER " : "ccl solve ORDER ")
                  + (preference ? "--prefer " : "--rule ")
                  + project.name);
    }
  }

  @Command(description = {"Writes a Maven project with a working importer, and its test.", BUILDS})
  static final class NewImporter extends Action {
    @Parameters(
        paramLabel = "NAME",
        description = "The ending of the files that it reads" + SPELLING)
    Path folder = Path.of("");

    @Override
    int run(Session session) {
      NewProject project = new NewProject(folder, Importer.class);
      return project
          .unlike(
              session.application().formats().all(Importer.class).stream()
                  .flatMap(each -> Arrays.stream(each.format().split(", ", -1))),
              "An importer")
          .write(session, "ccl solve ORDER." + project.name + " --container 20ft");
    }
  }

  @Command(description = {"Writes a Maven project with a working exporter, and its test.", BUILDS})
  static final class NewExporter extends Action {
    @Parameters(
        paramLabel = "NAME",
        description = "The ending of the files that it writes" + SPELLING)
    Path folder = Path.of("");

    @Override
    int run(Session session) {
      NewProject project = new NewProject(folder, Exporter.class);
      session.services().start("report");
      return project
          .unlike(
              session.application().formats().all(Exporter.class).stream().map(Formats::ending),
              "An exporter")
          .write(session, "ccl solve ORDER -o plan." + project.name);
    }
  }

  @Command(
      description = {
        "Writes a Maven project with a working search strategy, and its test.",
        BUILDS
      })
  static final class NewStrategy extends Action {
    @Parameters(paramLabel = "NAME", description = "The strategy's name" + SPELLING)
    Path folder = Path.of("");

    @Override
    int run(Session session) {
      NewProject project = new NewProject(folder, Strategy.class);
      return project
          .unlike(
              session.solver().catalog().strategies().stream().map(Catalog.Entry::value),
              "A strategy")
          .write(session, "ccl solve ORDER --strategy " + project.name);
    }
  }
}
