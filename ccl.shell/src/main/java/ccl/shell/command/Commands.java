package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Spelling;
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

  private Commands() {}

  /** Returns the commands of the shell, or of the command line, by name. */
  public static Map<String, Supplier<CommandLine>> of(boolean shell) {
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    for (CommandName command : CommandName.values()) {
      if (command.isOffered(shell)) {
        commands.put(command.word(), () -> command.parser(shell));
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
