package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Locks the API. Each line of {@code released-api.txt} is a promise: a line may be added, and none
 * may be removed or changed.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");
  private static final Path NOW = Path.of("target/api.txt");

  /** The interfaces that ccl alone implements, and that may therefore gain methods. */
  private static final String PROVIDER = "Lorg/osgi/annotation/versioning/ProviderType;";

  private static final List<String> FOLDERS =
      List.of(
          "ccl.api/src/main/java",
          "ccl.routing/src/main/java/ccl/routing/jsprit",
          "ccl.app/src/main/java");

  @Test
  void nothingReleasedHasChangedAndEachAdditionIsRecorded() throws Exception {
    Set<String> now = new TreeSet<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(Launcher.ROOT.resolve(folder))) {
        for (Path file :
            files
                .filter(path -> !path.toString().contains("internal"))
                .filter(path -> path.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                .toList()) {
          describe(
              Class.forName(
                  file.toString()
                      .replace(File.separatorChar, '.')
                      .replaceAll(".*main\\.java\\.|\\.java$", "")),
              now);
        }
      }
    }
    Files.write(NOW, now);
    List<String> released = Files.readAllLines(RELEASED);

    assertThat(released.stream().filter(line -> !now.contains(line)))
        .as("released, and now gone or changed")
        .isEmpty();
    assertThat(now.stream().filter(line -> !released.contains(line)))
        .as("new promises: add them to %s, from %s", RELEASED, NOW)
        .isEmpty();
  }

  private static void describe(Class<?> type, Set<String> lines) throws IOException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    // A customer's class breaks if its interface gains an abstract method, so their names are part
    // of the type's line.
    List<String> demanded =
        !type.isInterface() || isProvided(type)
            ? List.of()
            : Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .sorted()
                .toList();
    lines.add(
        type.getName()
            + ": "
            + Modifier.toString(type.getModifiers())
            + (demanded.isEmpty() ? "" : ", demands " + demanded));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> lines.add(type.getName() + ": is " + parent.getName()));
    Stream.of(type.getDeclaredFields())
        .filter(ReleasedApiTest::isPublic)
        .forEach(field -> lines.add(line(type, field.toGenericString())));
    Stream.of(type.getDeclaredConstructors())
        .filter(ReleasedApiTest::isPublic)
        .forEach(constructor -> lines.add(line(type, constructor.toGenericString())));
    Stream.of(type.getDeclaredMethods())
        .filter(ReleasedApiTest::isPublic)
        .filter(method -> !Set.of("toString", "equals", "hashCode").contains(method.getName()))
        .forEach(method -> lines.add(line(type, method.toGenericString())));
    for (Class<?> nested : type.getDeclaredClasses()) {
      describe(nested, lines);
    }
  }

  private static boolean isPublic(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isProvided(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains(PROVIDER);
    }
  }

  private static String line(Class<?> type, String signature) {
    return type.getName()
        + ": "
        + signature
            .replace(type.getName() + ".", "")
            .replaceAll("public |abstract |java\\.(lang|util(\\.function)?)\\.", "");
  }
}
