package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.deploy.ColumnsFile;
import ccl.deploy.Deployer;
import ccl.runtime.Application;
import ccl.runtime.Order;
import ccl.runtime.host.Disk;
import ccl.runtime.option.Options;
import ccl.shell.host.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads an order from a file, or in the shell takes the loaded one. */
abstract class OrderAction extends Action {
  @Option(
      names = "--save-columns",
      paramLabel = "NAME",
      order = 998,
      description =
          "Saves how this spreadsheet is read in the deploy folder, for all with the same"
              + " headings.")
  @Nullable String mapping;

  /** How the last file was read. */
  private final List<String> notes = new ArrayList<>();

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Options.ORDER;
  }

  @Override
  void finish(Session session) {
    if (mapping != null) {
      session.warn("--save-columns saved nothing, as this command read no sheet as its order.");
    }
  }

  /** Reads a file; without one, takes the session's order. Either way the options apply. */
  Order order(Session session, @Nullable Path file) {
    Application application = session.application();
    if (file == null) {
      Options.READING.stream()
          .filter(option -> !option.equals(Options.CONTAINER) && given.has(option))
          .forEach(
              option ->
                  session.warn(
                      "--"
                          + option.name()
                          + " has no effect on an order that is loaded. Give it to load."));
      return application.change(session.order(), given);
    }
    Source source = Disk.read(file);
    Order order =
        application.read(
            source.notesTo(notes::add),
            given,
            () -> session.container().map(application::container));
    session.origin(file, order);
    if (mapping != null) {
      save(session, mapping, source);
      mapping = null;
    }
    return order;
  }

  private void save(Session session, String name, Source source) {
    if (!name.matches("[\\p{L}\\d][\\p{L}\\d _.-]*")) {
      throw new BadInputException("--save-columns " + name + " is no name. Give one such as acme.");
    }
    Preview preview =
        session
            .application()
            .preview(source, given)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name() + " has no columns. Leave out --save-columns."));
    Deployer deployer = session.services().one(Deployer.class);
    Path file =
        deployer
            .folder()
            .resolve(name.endsWith(ColumnsFile.ENDING) ? name : name + ColumnsFile.ENDING);
    try {
      deployer.deploy(
          file,
          ColumnsFile.text(preview, session.application().prepare(source, given)).getBytes(UTF_8));
    } catch (IOException e) {
      throw new BadInputException(
          file
              + " cannot be written: "
              + Disk.cause(e)
              + ". Name another folder with --deploy DIR.");
    }
    notes.add("Saved " + file + ". Sheets with these headings are now read in the same way.");
  }

  /** Returns how the file was read, as a paragraph to put before a summary. */
  String preface() {
    return notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n";
  }
}
