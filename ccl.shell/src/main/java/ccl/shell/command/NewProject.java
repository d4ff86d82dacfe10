package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Rule;
import ccl.api.search.Strategy;
import ccl.runtime.host.Disk;
import ccl.shell.host.Session;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a Maven project for one service, from the templates in {@code projects/}. */
final class NewProject {
  /** The build lists the project's classes of each of these, for a plain class path. */
  private static final List<Class<?>> SERVICES =
      List.of(
          Rule.class,
          Preference.class,
          Profile.class,
          Strategy.class,
          Importer.class,
          Exporter.class);

  private final Path folder;
  private final String kind;
  private final String noun;
  final String name;

  /** Refuses a folder that exists, or whose name no service may have. */
  NewProject(Path folder, Class<?> service) {
    this.folder = folder;
    kind = service.getSimpleName();
    noun = (Rule.class.isAssignableFrom(service) ? "Rule" : kind).toLowerCase(Locale.ROOT);
    name = String.valueOf(folder.getFileName());
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new BadInputException(
          "\""
              + name
              + "\" is no "
              + noun
              + " name. Use lower-case letters, digits and hyphens, as in lift-limit.");
    }
    if (Files.exists(folder)) {
      throw new BadInputException(
          folder + " exists already. Choose another name, or move it away.");
    }
  }

  /** Refuses a name that is in use. */
  NewProject unlike(Stream<String> deployed, String what) {
    if (deployed.anyMatch(name::equals)) {
      throw new BadInputException(
          what + " named " + name + " is deployed already. Choose another name.");
    }
    return this;
  }

  /**
   * Writes it, and tells the user what to do next.
   *
   * @param use a command that uses the service once it is deployed
   */
  int write(Session session, String use) {
    String type =
        Arrays.stream(name.split("-", -1))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining())
            + kind;
    String source = "java/customer/rules/" + type;
    Map<String, String> files =
        Map.of(
            "pom.xml",
            "pom.xml",
            kind + ".md",
            "README.md",
            kind + ".java",
            "src/main/" + source + ".java",
            kind + "Test.java",
            "src/test/" + source + "Test.java");
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        String text =
            template(file.getKey()) + (file.getKey().endsWith(".md") ? template("lib.md") : "");
        Files.writeString(
            place(file.getValue()), text.replace("@NAME@", name).replace("@TYPE@", type));
      }
      for (Class<?> listed : SERVICES) {
        Files.writeString(
            place("src/main/services/" + listed.getName()),
            template("services").replace("@SERVICE@", listed.getName()));
      }
      Path home = Path.of(System.getProperty("ccl.home", "."));
      for (String jar :
          List.of(
              "bundles/base/ccl.api.jar",
              "bundles/base/ccl.core.jar",
              "sources/ccl.api-sources.jar")) {
        Files.copy(home.resolve(jar), place("lib/" + Path.of(jar).getFileName()));
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder + " cannot be written: " + Disk.cause(e) + ". Choose another place.");
    }
    session.print(
        "Wrote "
            + folder
            + ". The "
            + noun
            + " is src/main/"
            + source
            + ".java. Next:\n\n  cd "
            + folder
            + "\n  mvn package\n  ccl deploy target/"
            + name
            + ".jar\n  "
            + use);
    return 0;
  }

  private static String template(String file) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(NewProject.class.getResourceAsStream("projects/" + file + ".txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private Path place(String file) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    return path;
  }
}
