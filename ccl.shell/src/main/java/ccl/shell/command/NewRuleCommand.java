package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.shell.host.Disk;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Writes a Maven project with a working rule or preference, and its test.",
      "It builds anywhere, as it carries the API with it."
    })
final class NewRuleCommand extends Action {
  @Parameters(
      paramLabel = "NAME",
      description = "The rule's name, and the folder's: lower-case letters, digits and hyphens.")
  Path folder = Path.of("");

  @Option(
      names = "--preference",
      description =
          "Writes a preference, which grades loads, in place of a rule, which refuses them.")
  boolean preference;

  @Override
  int run(Session session) {
    String name = String.valueOf(folder.getFileName());
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new BadInputException(
          "\""
              + name
              + "\" is no rule name. Use lower-case letters, digits and hyphens, as in"
              + " lift-limit.");
    }
    if (Files.exists(folder)) {
      throw new BadInputException(
          folder + " exists already. Choose another name, or move it away.");
    }
    Catalog catalog = session.platform().solver().catalog();
    if (Stream.concat(catalog.rules().stream(), catalog.preferences().stream())
        .anyMatch(rule -> rule.value().name().equals(name))) {
      throw new BadInputException(
          "A rule or a preference named " + name + " is deployed already. Choose another name.");
    }
    String kind = preference ? "Preference" : "Rule";
    String noun = kind.toLowerCase(Locale.ROOT);
    String type =
        Arrays.stream(name.split("-", -1))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining())
            + kind;
    Map<String, String> files =
        Map.of(
            "pom.xml",
            "pom.xml",
            kind + ".md",
            "README.md",
            kind + ".java",
            "src/main/java/customer/rules/" + type + ".java",
            kind + "Test.java",
            "src/test/java/customer/rules/" + type + "Test.java",
            "services",
            "src/main/resources/META-INF/services/ccl.api." + noun + "." + kind);
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        try (InputStream in =
            Objects.requireNonNull(
                getClass().getResourceAsStream("new-rule/" + file.getKey() + ".txt"))) {
          Files.writeString(
              place(file.getValue()),
              new String(in.readAllBytes(), UTF_8).replace("@NAME@", name).replace("@TYPE@", type));
        }
      }
      Path bundles =
          Path.of(session.platform().context().getProperty("ccl.home"), "bundles", "base");
      for (String jar : List.of("ccl.api.jar", "ccl.core.jar")) {
        Files.copy(bundles.resolve(jar), place("lib/" + jar));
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
            + " is "
            + files.get(kind + ".java")
            + ". Next:\n\n  cd "
            + folder
            + "\n  mvn package\n  ccl deploy target/"
            + name
            + ".jar\n  ccl solve ORDER "
            + (preference ? "--prefer " : "--rule ")
            + name);
    return 0;
  }

  private Path place(String file) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    return path;
  }
}
