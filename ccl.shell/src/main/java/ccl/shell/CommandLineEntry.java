package ccl.shell;

import ccl.api.internal.CommandRunner;
import ccl.runtime.host.Platform;
import ccl.shell.command.Commands;
import ccl.shell.gogo.GogoShell;
import ccl.shell.host.Session;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Runs one command for the launcher. */
@Component
public final class CommandLineEntry implements CommandRunner {
  private final Platform platform;

  /** Creates the entry. */
  @Activate
  public CommandLineEntry(BundleContext context) {
    platform = new Platform(context);
  }

  @Override
  public void prepare(String command) {
    Optional.ofNullable(Commands.of(false).get(command))
        .ifPresent(parser -> parser.get().getCommandSpec());
  }

  @Override
  public int run(String... arguments) {
    Session session = new Session(platform, script -> GogoShell.run(platform, script));
    // Gogo's pipes work by replacing System.out.
    if (arguments.length > 0 && !arguments[0].equals("shell")) {
      session.reserveOutput();
    }
    return Commands.run(session, arguments);
  }
}
