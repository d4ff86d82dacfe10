package ccl.io.sheet;

import ccl.io.grid.Grid;
import ccl.io.words.English;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The units that a title or a note states for all sizes or all weights, as "Length unit:" beside
 * "Inches" does. A unit after a number or before one is that figure's own.
 *
 * @param length the unit of length, if just one is stated; else empty
 */
record StatedUnits(String length, String weight) {

  private static final Pattern WORD = Pattern.compile("[a-z]++(?![\\d^])|\"");

  static StatedUnits in(List<Grid.Row> rows, Translator words) {
    Set<String> units = new TreeSet<>();
    for (Grid.Row row : rows) {
      List<String> texts =
          row.texts().stream()
              .map(text -> English.plain(text.substring(0, Math.min(200, text.length()))))
              .toList();
      boolean topic = false;
      for (int i = 0; i < texts.size(); i++) {
        boolean beforeFigure =
            i + 1 < texts.size() && texts.get(i + 1).matches("[\\d.,\\h]++\\p{L}{0,3}");
        for (String clause : texts.get(i).split("[,;]|\\. ", -1)) {
          List<String> found = unitsOf(clause);
          boolean bare = found.size() >= WORD.matcher(clause).results().count();
          boolean other = words.mentions(clause, "other-units");
          topic =
              !other
                  && (words.mentions(clause, "units")
                      || (topic && (bare || clause.matches("\\W*(metric|imperial)\\W*"))));
          if (!beforeFigure
              && (topic || (!other && clause.matches(".*\\b(in|i|en) [a-z]{2,}\\W*")))) {
            boolean onTopic = topic;
            found.stream().filter(unit -> onTopic || Heading.isLength(unit)).forEach(units::add);
          }
        }
      }
    }
    return new StatedUnits(only(units, Heading::isLength), only(units, Heading::isWeight));
  }

  private static List<String> unitsOf(String clause) {
    if (clause.contains("imperial")) {
      return List.of("in", "lb");
    }
    List<String> words = WORD.matcher(clause).results().map(MatchResult::group).toList();
    // "in" is an inch only where no other unit follows it, and a lone letter only at the end.
    return IntStream.range(0, words.size())
        .filter(
            i ->
                words.get(i).equals("in")
                    ? i == words.size() - 1 || clause.matches(".*\\bin\\h*+([/)&]|and ).*")
                    : words.get(i).length() > 1
                        || i == words.size() - 1
                        || clause.matches(
                            ".*(\\bin " + words.get(i) + "\\b|\\b" + words.get(i) + "\\h*+[/)]).*"))
        .mapToObj(i -> Heading.unitOf(words.get(i)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static String only(Set<String> units, Predicate<String> kind) {
    List<String> ofKind = units.stream().filter(kind).toList();
    return ofKind.size() == 1 ? ofKind.get(0) : "";
  }

  boolean isEmpty() {
    return length.isEmpty() && weight.isEmpty();
  }
}
