package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.io.Importer;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.shell.deploy.ColumnsFile;
import ccl.shell.deploy.Deployer;
import ccl.shell.host.Disk;
import ccl.shell.host.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a spreadsheet is read. */
final class SheetOptions {
  /** What the user says, by the names that the importer asks for. */
  private final Map<String, String> reading = new HashMap<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook that holds the order.")
  void sheet(String name) {
    reading.put("sheet", name);
  }

  @Option(
      names = "--units",
      paramLabel = "LENGTH,WEIGHT",
      description = "A spreadsheet's units where it names none, as in mm,kg.")
  void units(String units) {
    reading.put("units", units);
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "A spreadsheet's decimal mark.")
  void decimal(String mark) {
    reading.put("decimal", mark);
  }

  @Option(
      names = "--weights",
      paramLabel = "box|row",
      description =
          "Whether a spreadsheet's weights are for one box (the default) or the whole row.")
  void weights(String per) {
    reading.put("weights", per);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "A text file's code page, as in cp850 or windows-1250.")
  void encoding(String name) {
    reading.put("encoding", name);
  }

  @Option(
      names = "--column",
      paramLabel = "MEANING=HEADING",
      description =
          "Gives a spreadsheet's column a meaning, as in quantity=Ordered or maxLoad=Strength."
              + " Repeatable.")
  void columns(List<String> columns) {
    reading.put("column", String.join("\n", columns));
  }

  @Option(
      names = "--save-columns",
      paramLabel = "NAME",
      description =
          "Saves how this spreadsheet is read in the deploy folder, for all with the same"
              + " headings.")
  @Nullable String mapping;

  Source applyTo(Source source) {
    Source prepared = source;
    for (Map.Entry<String, String> option : reading.entrySet()) {
      prepared = prepared.option(option.getKey(), option.getValue());
    }
    return prepared;
  }

  /** Saves the mapping of a source that was read well, if the user asked for that. */
  void save(Session session, Importer importer, Source source) {
    if (mapping == null) {
      return;
    }
    if (!mapping.matches("[\\p{L}\\d][\\p{L}\\d _.-]*")) {
      throw new BadInputException(
          "--save-columns " + mapping + " is no name. Give one such as acme.");
    }
    Preview preview =
        importer
            .preview(source.notesTo(note -> {}))
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name() + " has no columns. Leave out --save-columns."));
    Deployer deployer = session.platform().one(Deployer.class);
    Path file =
        deployer
            .folder()
            .resolve(mapping.endsWith(ColumnsFile.ENDING) ? mapping : mapping + ColumnsFile.ENDING);
    try {
      deployer.deploy(file, ColumnsFile.text(preview, source).getBytes(UTF_8));
    } catch (IOException e) {
      throw new BadInputException(
          file
              + " cannot be written: "
              + Disk.cause(e)
              + ". Name another folder with --deploy DIR.");
    }
    source.note("Saved " + file + ". Sheets with these headings are now read in the same way.");
  }
}
