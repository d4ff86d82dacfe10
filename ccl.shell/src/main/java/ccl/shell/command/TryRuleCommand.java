package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Leftover;
import ccl.api.SolverException;
import ccl.api.Violation;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.deploy.Deployer;
import ccl.runtime.Application;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.host.Disk;
import ccl.runtime.host.Messages;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Runs stored plans and orders under a candidate jar, and lists those that turn invalid or"
          + " lose fill.",
      "Nothing is deployed. --rule adds a rule to the second run alone. Status: 0, or 1 if any gets"
          + " worse."
    })
final class TryRuleCommand extends OrderAction {
  /** An effort, so that the two runs differ by the jar alone. */
  private static final long USUAL_EFFORT = 2000;

  @Parameters(
      index = "0",
      paramLabel = "JAR",
      description = "The candidate. It takes the place of the deployed bundle of its name.")
  Path jar = Path.of("");

  @Parameters(index = "1", paramLabel = "FOLDER", description = "Stored plans, fleets and orders.")
  Path folder = Path.of("");

  /**
   * What came of one file: a stored result's faults, or an order's result, or why there is neither.
   */
  private record Outcome(
      List<Violation> faults, Optional<Shipment> result, Optional<String> refusal) {}

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.all(Options.ORDER, Options.FLEET, List.of(Options.EFFORT));
  }

  @Override
  int run(Session session) {
    List<Path> files = files();
    List<Outcome> before =
        files.stream().map(file -> outcome(session, file, given.without(Options.RULE))).toList();
    takeCandidate(session);
    int worse = 0;
    int passedOver = 0;
    for (int i = 0; i < files.size(); i++) {
      Outcome after = outcome(session, files.get(i), given);
      Optional<String> loss = loss(before.get(i), after);
      Optional<String> unread =
          after.refusal.filter(any -> loss.isEmpty()).map(why -> "passed over: " + why);
      worse += loss.isPresent() ? 1 : 0;
      passedOver += unread.isPresent() ? 1 : 0;
      String name = String.valueOf(files.get(i).getFileName());
      loss.or(() -> unread).ifPresent(text -> session.print(name + ": " + text));
    }
    if (passedOver == files.size()) {
      throw new BadInputException(folder + " holds no plan or order that can be read.");
    }
    session.print(
        worse
            + " of "
            + Text.count(files.size() - passedOver, "file", "files")
            + (worse == 1 ? " gets" : " get")
            + " worse under "
            + jar.getFileName()
            + ". Nothing is deployed.");
    return worse == 0 ? 0 : 1;
  }

  private List<Path> files() {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(
          folder + " cannot be listed: " + Disk.cause(e) + ". Give a folder of plans or orders.");
    }
  }

  /**
   * Has this process alone use the jar, from a folder of its own and under the name of the file
   * that it would replace.
   */
  private void takeCandidate(Session session) {
    Deployer deployer = session.services().one(Deployer.class);
    try (JarFile candidate = new JarFile(jar.toFile())) {
      String bundle =
          Optional.ofNullable(candidate.getManifest())
              .map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
              .orElse("")
              .split(";", 2)[0];
      Path replaced =
          deployer.statuses().stream()
              .filter(
                  status ->
                      status
                          .version()
                          .filter(version -> version.startsWith(bundle + " "))
                          .isPresent())
              .map(Deployer.Status::file)
              .findFirst()
              .orElse(jar);
      Path own = Files.createTempDirectory("ccl-try");
      own.toFile().deleteOnExit();
      own.resolve(String.valueOf(replaced.getFileName())).toFile().deleteOnExit();
      deployer.watch(List.of(own));
      deployer.deploy(replaced, Files.readAllBytes(jar));
    } catch (IOException e) {
      throw new BadInputException(jar + " cannot be read as a jar: " + Disk.cause(e) + ".");
    }
  }

  private Outcome outcome(Session session, Path file, OptionValues options) {
    Application application = session.application();
    try {
      Source content = Disk.read(file);
      Optional<Shipment> stored =
          application
              .stored()
              .read(
                  content, Optional.empty(), new OptionValues(List.of(Options.RULE), options::all));
      if (stored.isPresent()) {
        return new Outcome(
            application.stored().verify(stored.get(), ""), Optional.empty(), Optional.empty());
      }
      Order order = application.read(withFiles(content), options);
      Budget budget =
          Budget.ofEffort(options.one(Options.EFFORT).map(Long::parseLong).orElse(USUAL_EFFORT));
      return new Outcome(
          List.of(),
          Optional.of(
              application.run(
                  order.problem().vehicles().isEmpty() ? Operation.SOLVE : Operation.PACK,
                  order,
                  budget)),
          Optional.empty());
    } catch (BadInputException | SolverException e) {
      return new Outcome(List.of(), Optional.empty(), Optional.of(Messages.of(e)));
    }
  }

  private static Optional<String> loss(Outcome before, Outcome after) {
    if (after.refusal.isPresent()) {
      return after.refusal.filter(any -> before.refusal.isEmpty()).map(why -> "fails: " + why);
    }
    List<Violation> added =
        after.faults.stream().filter(fault -> !before.faults.contains(fault)).toList();
    if (!added.isEmpty()) {
      return Optional.of(
          (before.faults.isEmpty() ? "turns invalid, with " : "has ")
              + Text.count(added.size(), "new fault", "new faults")
              + ", such as: "
              + added.get(0).message());
    }
    return before.result.flatMap(
        was ->
            after
                .result
                .filter(now -> now.isWorseThan(was))
                .map(now -> "goes from " + figures(was) + " to " + figures(now)));
  }

  private static String figures(Shipment result) {
    return result
            .fleet()
            .map(fleet -> Text.count(fleet.plans().size(), "vehicle", "vehicles"))
            .orElseGet(() -> Text.percent(result.plan(1).fill()) + " full")
        + " with "
        + result.left().stream().mapToInt(Leftover::quantity).sum()
        + " left";
  }
}
