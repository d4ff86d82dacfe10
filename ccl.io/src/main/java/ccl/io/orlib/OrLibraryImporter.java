package ccl.io.orlib;

import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.io.Lines;
import ccl.io.Sources;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the {@code thpack} files: a count, then for each problem its number, the container, the
 * number of box types and a line for each type. Only the wanted problem's lines are judged.
 */
@Component
public final class OrLibraryImporter implements Importer {
  private static final Pattern START =
      Pattern.compile("\\d++\\h*+\\R\\s*+\\d++(\\h++\\d++)?\\h*+\\R\\s*+\\d++\\h++\\d++\\h++\\d");

  @Override
  public String format() {
    return "or-library";
  }

  @Override
  public boolean accepts(Source source) {
    return begins(Sources.head(source));
  }

  /** Returns whether a text starts as one in this format does. */
  public static boolean begins(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public int count(Source source) {
    return Lines.read(source, OrLibraryImporter::count);
  }

  private static int count(Lines lines) {
    return lines.next("the number of problems", 1, 1).count(0);
  }

  @Override
  public Problem read(Source source) {
    return Lines.read(
        source,
        lines -> {
          int wanted = Sources.pick(source, count(lines));
          for (int skipped = 1; skipped < wanted; skipped++) {
            header(lines);
            for (int types = types(lines); types > 0; types--) {
              lines.next("a box type", 1, Integer.MAX_VALUE);
            }
          }
          String file = source.name().replaceAll(".*[/\\\\]|\\.[^.]*$", "");
          Problem.Builder problem = Problem.builder().name(file + " #" + wanted);
          Container own = header(lines);
          problem.container(source.containerIn(Units.DEFAULT, Units.DEFAULT).orElse(own));
          for (int types = types(lines); types > 0; types--) {
            problem.item(
                BoxType.read(
                    lines.next("type, length, up, width, up, height, up and quantity", 7, 8),
                    problem::warning));
          }
          return problem.build();
        });
  }

  private static Container header(Lines lines) {
    lines.next("the problem's number, perhaps with a seed", 1, 2);
    Lines.Line size = lines.next("the container's length, width and height", 3, 3);
    return Container.of(size.positive(0), size.positive(1), size.positive(2));
  }

  private static int types(Lines lines) {
    return lines.next("the number of box types", 1, 1).count(0);
  }
}
