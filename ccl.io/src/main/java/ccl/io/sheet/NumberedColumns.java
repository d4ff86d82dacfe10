package ccl.io.sheet;

import ccl.io.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a user name a column by its number, as in {@code #4}, where it has no heading or shares one.
 */
final class NumberedColumns {
  private static final Pattern NUMBERED = Pattern.compile("#([1-9]\\d{0,2})( .*)?");

  private NumberedColumns() {}

  /**
   * Returns the row of headings. Where few are known, that is the first of the widest rows of
   * words.
   */
  static Optional<Grid.Row> headings(List<Grid.Row> rows, Vocabulary vocabulary) {
    return Header.best(rows, vocabulary)
        .filter(header -> header.hasSizes() || header.score() > 2)
        .map(header -> header.row)
        .or(
            () ->
                rows.stream()
                    .limit(Header.MOST_TITLE_ROWS)
                    .max(
                        Comparator.comparingLong(
                            row ->
                                row.texts().stream()
                                    .filter(text -> !Character.isDigit(text.charAt(0)))
                                    .count())));
  }

  /**
   * Returns a sheet in which each column that the user has named by its number has that name as its
   * heading.
   */
  static Grid named(Grid grid, Vocabulary vocabulary) {
    List<Matcher> names =
        vocabulary.mappings.headings().stream()
            .map(NUMBERED::matcher)
            .filter(Matcher::matches)
            .filter(name -> Integer.parseInt(name.group(1)) <= Grid.MOST_COLUMNS)
            .toList();
    long header =
        names.isEmpty() ? -1 : headings(grid.rows(), vocabulary).map(Grid.Row::number).orElse(-1L);
    List<Grid.Row> rows = new ArrayList<>(grid.rows());
    for (Matcher name : names) {
      rows.replaceAll(
          row ->
              row.number() == header
                  ? row.with(Integer.parseInt(name.group(1)) - 1, name.group())
                  : row);
    }
    return names.isEmpty() ? grid : new Grid(grid.place(), rows, grid.commas(), grid.merges());
  }

  /**
   * Returns what a user can call a column: its heading, after its number unless that heading tells
   * it from all others.
   */
  static String nameOf(Grid.Row headings, int index) {
    String text = headings.cell(index).text().replaceAll("\\s+", " ");
    boolean tells =
        !text.isEmpty()
            && headings.texts().stream()
                    .map(other -> NUMBERED.matcher(other).replaceFirst("$2").strip())
                    .filter(text::equalsIgnoreCase)
                    .count()
                < 2;
    return tells ? text : ("#" + (index + 1) + " " + text).strip();
  }
}
