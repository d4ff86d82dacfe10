package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.deploy.Deployer;
import ccl.runtime.host.Disk;
import ccl.shell.host.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that work on the deploy folder. */
final class DeployCommands {
  private DeployCommands() {}

  /** Deploys a text under the name that a user has given with an option, and returns its file. */
  static Path save(Session session, String option, String name, String ending, String text) {
    if (!name.matches("[\\p{L}\\d][\\p{L}\\d _.-]*")) {
      throw new BadInputException(option + " " + name + " is no name. Give one such as acme.");
    }
    Deployer deployer = session.services().one(Deployer.class);
    Path file = deployer.folder().resolve(name.endsWith(ending) ? name : name + ending);
    try {
      deployer.deploy(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new BadInputException(
          file
              + " cannot be written: "
              + Disk.cause(e)
              + ". Name another folder with --deploy DIR.");
    }
    return file;
  }

  @Command(
      description = {
        "Deploys a bundle, a profile, a mapping of columns or a file of containers.",
        "It is copied into the deploy folder, and takes the place of a file of its name."
      })
  static final class Deploy extends Action {
    @Parameters(
        paramLabel = "FILE",
        description =
            "A .jar, a .profile, a .columns, a .words, a .lang, a .vehicles, a .setup or a .json"
                + " file, or a list of products.")
    Path file = Path.of("");

    @Override
    int run(Session session) {
      Deployer deployer = session.services().one(Deployer.class);
      try {
        session.print("Deployed " + deployer.deploy(file) + " in " + deployer.folder());
      } catch (IOException e) {
        throw new BadInputException(
            file
                + " cannot be copied into "
                + deployer.folder()
                + ": "
                + Disk.cause(e)
                + ". Name another folder with --deploy DIR.");
      }
      return 0;
    }
  }

  @Command(
      description = {
        "Removes a deployed file.",
        "It stays in its folder, with .off after its name."
      })
  static final class Undeploy extends Action {
    @Parameters(
        paramLabel = "NAME",
        description = "The file's name, or a rule or profile that it holds.")
    String name = "";

    @Override
    int run(Session session) {
      Deployer deployer = session.services().one(Deployer.class);
      List<Path> files =
          deployer.statuses().stream().filter(this::isMeant).map(Deployer.Status::file).toList();
      if (files.size() != 1) {
        throw new BadInputException(
            "\""
                + name
                + "\" names "
                + files.size()
                + " deployed files. Give one of those that the deployed command lists.");
      }
      try {
        session.print(
            "Removed. It is kept as "
                + deployer.remove(files.get(0))
                + "\nTo bring it back, take .off from its name.");
      } catch (IOException e) {
        throw new BadInputException(files.get(0) + " cannot be removed: " + Disk.cause(e) + ".");
      }
      return 0;
    }

    private boolean isMeant(Deployer.Status status) {
      String file = String.valueOf(status.file().getFileName());
      return file.equals(name)
          || file.equals(name + ".jar")
          || status.file().equals(Path.of(name).toAbsolutePath())
          || (status.provides().orElse("") + ",").contains(" " + name + ",");
    }
  }

  @Command(
      description = {
        "Lists the deployed files, and why any was refused.",
        "Status: 0, or 1 if one was refused."
      })
  static final class ListFiles extends Action {
    @Override
    int run(Session session) {
      Deployer deployer = session.services().one(Deployer.class);
      List<Deployer.Status> statuses = deployer.statuses();
      for (Deployer.Status status : statuses) {
        session.print(
            status.file() + status.version().map(version -> "  [" + version + "]").orElse(""));
        status.provides().ifPresent(provides -> session.print("    " + provides));
        status.fault().ifPresent(fault -> session.print("    REFUSED: " + fault));
      }
      session.print("New files go into " + deployer.folder());
      return statuses.stream().anyMatch(status -> status.fault().isPresent()) ? 1 : 0;
    }
  }
}
