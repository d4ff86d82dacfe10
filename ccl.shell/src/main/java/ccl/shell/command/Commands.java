package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Spelling;
import ccl.runtime.Operation;
import ccl.runtime.host.Messages;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;

/** Finds the command that arguments name, runs it, and turns each failure into one message. */
public final class Commands {
  /** The status for bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** The status for a fault of ccl or of a deployed bundle. */
  public static final int FAULT = 70;

  private enum Place {
    COMMAND_LINE,
    SHELL,
    BOTH
  }

  private record Entry(String name, Place place, Supplier<Action> action) {}

  /** Only the command that runs is made, because picocli takes a while over each. */
  private static final List<Entry> ALL =
      List.of(
          new Entry("load", Place.SHELL, LoadCommand::new),
          new Entry("order", Place.SHELL, OrderCommands.Show::new),
          new Entry("container", Place.SHELL, OrderCommands.ChooseContainer::new),
          new Entry("pallet", Place.SHELL, PalletCommand::new),
          new Entry("profile", Place.SHELL, OrderCommands.ChooseProfile::new),
          new Entry("rule", Place.SHELL, OrderCommands.SetRule::new),
          new Entry("prefer", Place.SHELL, OrderCommands.Prefer::new),
          new Entry("move", Place.SHELL, OrderCommands.Move::new),
          new Entry("drop", Place.SHELL, OrderCommands.Drop::new),
          new Entry("lines", Place.SHELL, LineCommands.Show::new),
          new Entry("add", Place.SHELL, LineCommands.Add::new),
          new Entry("change", Place.SHELL, LineCommands.Change::new),
          new Entry("remove", Place.SHELL, LineCommands.Remove::new),
          new Entry("solve", Place.BOTH, () -> new SearchCommand(Operation.SOLVE)),
          new Entry("check", Place.BOTH, () -> new SearchCommand(Operation.CHECK)),
          new Entry("pack", Place.BOTH, () -> new SearchCommand(Operation.PACK)),
          new Entry("palletise", Place.BOTH, () -> new SearchCommand(Operation.PALLETISE)),
          new Entry("route", Place.BOTH, () -> new SearchCommand(Operation.ROUTE)),
          new Entry("why", Place.BOTH, PlanCommands.Why::new),
          new Entry("summary", Place.BOTH, PlanCommands.Summarise::new),
          new Entry("steps", Place.BOTH, PlanCommands.Steps::new),
          new Entry("boxes", Place.BOTH, PlanCommands.Boxes::new),
          new Entry("view", Place.BOTH, PlanCommands.View::new),
          new Entry("layers", Place.BOTH, LayersCommand::new),
          new Entry("at", Place.SHELL, AboardCommands.At::new),
          new Entry("aboard", Place.SHELL, AboardCommands.Aboard::new),
          new Entry("place", Place.SHELL, BoxCommands.Place::new),
          new Entry("turn", Place.SHELL, BoxCommands.Turn::new),
          new Entry("pin", Place.SHELL, BoxCommands.Pin::new),
          new Entry("unpin", Place.SHELL, BoxCommands.Unpin::new),
          new Entry("undo", Place.SHELL, UndoCommand::new),
          new Entry("require", Place.SHELL, RequireCommand::new),
          new Entry("save", Place.SHELL, SaveCommand::new),
          new Entry("verify", Place.BOTH, VerifyCommand::new),
          new Entry("export", Place.BOTH, ExportCommand::new),
          new Entry("template", Place.BOTH, TemplateCommand::new),
          new Entry("bench", Place.BOTH, BenchCommand::new),
          new Entry("rules", Place.BOTH, RulesCommand::new),
          new Entry("containers", Place.BOTH, ContainersCommand::new),
          new Entry("deploy", Place.BOTH, DeployCommands.Deploy::new),
          new Entry("undeploy", Place.BOTH, DeployCommands.Undeploy::new),
          new Entry("deployed", Place.BOTH, DeployCommands.ListFiles::new),
          new Entry("new-rule", Place.BOTH, NewCommands.NewRule::new),
          new Entry("new-importer", Place.BOTH, NewCommands.NewImporter::new),
          new Entry("new-exporter", Place.BOTH, NewCommands.NewExporter::new),
          new Entry("new-strategy", Place.BOTH, NewCommands.NewStrategy::new),
          new Entry("test-rule", Place.BOTH, TestRuleCommand::new),
          new Entry("serve", Place.COMMAND_LINE, ServeCommand::new),
          new Entry("shell", Place.COMMAND_LINE, ShellCommand::new));

  private Commands() {}

  /** Returns the commands of the shell, or of the command line, by name. */
  public static Map<String, Supplier<CommandLine>> of(boolean shell) {
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    for (Entry entry : ALL) {
      if (entry.place != (shell ? Place.COMMAND_LINE : Place.SHELL)) {
        commands.put(
            entry.name,
            () ->
                entry
                    .action
                    .get()
                    .parser()
                    .setCommandName((shell ? "" : "ccl ") + entry.name)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setUsageHelpWidth(100));
      }
    }
    return commands;
  }

  /** Runs a command, and returns its status. */
  public static int run(Session session, String... arguments) {
    try {
      int status = dispatch(session, arguments);
      if (session.out().checkError() && !Terminals.isOutputAPipe()) {
        throw new BadInputException(
            "Standard output cannot be written: it is closed, or its disk is full.");
      }
      return status;
    } catch (BadInputException e) {
      session.warn(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      session.warn(Messages.of(e));
      Messages.trace(e);
      return FAULT;
    } finally {
      session.finished(String.join(" ", arguments));
    }
  }

  private static int dispatch(Session session, String... arguments) {
    Map<String, Supplier<CommandLine>> commands = of(session.isShell());
    String name = arguments.length == 0 ? "--help" : arguments[0];
    if (name.equals("help") && arguments.length > 1) {
      return dispatch(session, arguments[1], "--help");
    }
    if (List.of("--help", "-h", "help").contains(name)) {
      session.print(Overview.of(commands, session.isShell()));
      return arguments.length == 0 ? BAD_INPUT : 0;
    }
    if (List.of("--version", "-V").contains(name)) {
      session.print("ccl " + FrameworkUtil.getBundle(Commands.class).getVersion());
      return 0;
    }
    Supplier<CommandLine> command = commands.get(name);
    if (command == null) {
      throw new BadInputException(
          "There is no command \""
              + name
              + "\"."
              + Spelling.suggestion(name, commands.keySet())
              + " See: ccl --help");
    }
    CommandLine line = command.get();
    try {
      if (line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length))
          .isUsageHelpRequested()) {
        session.print(
            line.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r", "").stripTrailing());
        return 0;
      }
    } catch (CommandLine.ParameterException e) {
      String hint =
          e instanceof CommandLine.UnmatchedArgumentException unmatched
                  && unmatched.isUnknownOption()
              ? Spelling.suggestion(
                  unmatched.getUnmatched().get(0), line.getCommandSpec().optionsMap().keySet())
              : "";
      throw new BadInputException(
          e.getMessage() + "." + hint + " See: " + line.getCommandName() + " --help");
    }
    return line.<Action>getCommand().start(session, line.getParseResult());
  }
}
