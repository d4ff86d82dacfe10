package ccl.shell.command;

import ccl.shell.text.Table;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;

/** The help that lists the commands. */
final class Overview {
  private Overview() {}

  static String of(Map<String, Supplier<CommandLine>> commands, boolean shell) {
    Table table = new Table("ll");
    commands.forEach(
        (name, command) ->
            table.row(name, command.get().getCommandSpec().usageMessage().description()[0]));
    if (shell) {
      return "Commands (help COMMAND tells more):\n"
          + table
          + "\n\n"
          + "Felix's own commands, such as lb, start and stop, work too: felix:help lists them."
          + " exit ends the shell.";
    }
    return """
    ccl loads trucks and containers for routes with several stops.

    Usage: ccl COMMAND [OPTIONS]

    %s

    ccl COMMAND --help tells more. Status 2 means bad input, and 70 a fault of ccl or of a rule.\
    """
        .formatted(table);
  }
}
