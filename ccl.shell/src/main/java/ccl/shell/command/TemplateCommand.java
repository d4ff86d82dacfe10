package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.shell.host.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Writes an order sheet to fill in.")
final class TemplateCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "A new file, ending in .xlsx, .csv or .json.")
  Path file = Path.of("");

  @Override
  int run(Session session) {
    if (Files.exists(file)) {
      throw new BadInputException(
          file + " exists already, and may hold an order. Choose another name.");
    }
    Problem example =
        Problem.builder()
            .container(Container.of(720, 245, 240))
            .route(List.of("First customer", "Second customer"))
            .item(
                Item.of("Example: pallet", 120, 80, 110)
                    .quantity(4)
                    .weight(350)
                    .stop(2)
                    .with("fragile", false))
            .item(
                Item.of("Example: carton", 60, 40, 35)
                    .quantity(20)
                    .weight(12)
                    .vertical(EnumSet.allOf(Dimension.class))
                    .with("fragile", false))
            .item(
                Item.of("Example: glass", 100, 20, 90).quantity(2).weight(30).with("fragile", true))
            .build();
    OutputOptions.save(session, file, (exporter, out) -> exporter.write(example, out), false);
    session.print(
        "Put your own rows in place of the examples. Stop 1 is delivered first. Then: ccl solve "
            + file
            + " --container curtain-sider -o plan.html");
    return 0;
  }
}
