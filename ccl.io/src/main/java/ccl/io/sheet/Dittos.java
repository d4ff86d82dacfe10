package ccl.io.sheet;

import ccl.io.grid.Grid;
import ccl.io.words.English;
import ccl.io.words.Translator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The marks that mean "as above". */
final class Dittos {
  /** Stands for a lone quote in delimited text, which would open a quoted cell. */
  static final String MARK = "〃";

  private static final Set<String> MARKS =
      Set.of(MARK, "\"", "''", "”", "“", "„", "-\"-", "- \" -", "-||-", "-//-");
  private static final Set<String> WORDS =
      Set.copyOf(Translator.inEveryLanguage(English.list("keys.ditto")));

  private Dittos() {}

  /** Returns a row with the cells of the item above in place of such marks. */
  static Grid.Row fill(Grid.Row row, Grid.Row above) {
    if (row.cells().stream().noneMatch(Dittos::isMark)) {
      return row;
    }
    return new Grid.Row(
        row.number(),
        IntStream.range(0, row.cells().size())
            .mapToObj(i -> isMark(row.cell(i)) ? above.cell(i) : row.cell(i))
            .toList());
  }

  private static boolean isMark(Grid.Cell cell) {
    return cell.text().length() < 14
        && (MARKS.contains(cell.text())
            || WORDS.contains(cell.text().toLowerCase(Locale.ROOT).replace(" ", "")));
  }
}
