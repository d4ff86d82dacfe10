package ccl.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the rows under a header into items, totals and remarks. */
final class Body {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand |sub-? ?|zwischen|gesamt|mellem)?(totals?|totalt|sum|summe|gesamt|insgesamt|i"
              + " ?alt|samlet|ergebnis)\\b.*|.*\\b(total|i alt|ergebnis)\\W*");

  final List<Grid.Row> items = new ArrayList<>();
  final List<Grid.Row> totals = new ArrayList<>();
  final List<Grid.Row> remarks = new ArrayList<>();

  Body(Grid grid, Header header, Measures measures) {
    List<Grid.Row> rows =
        grid.rows().stream()
            .filter(
                row ->
                    row.number() > header.row.number() && !row.texts().equals(header.row.texts()))
            .toList();
    for (Grid.Row row : rows) {
      boolean sized =
          header.sizeColumns().stream()
              .anyMatch(
                  column -> row.cell(column.index()).text().chars().anyMatch(Character::isDigit));
      boolean counted =
          !header.cell(row, Role.QUANTITY).isVoid()
              || !header.cell(row, Role.WEIGHT).isVoid()
              || !header.cell(row, Role.ROW_WEIGHT).isVoid();
      boolean labelled =
          row.texts().stream()
              .limit(2)
              .anyMatch(
                  text ->
                      text.length() < 80 && TOTAL.matcher(text.toLowerCase(Locale.ROOT)).matches());
      if (items.isEmpty() && measures.takeUnitRow(row)) {
        continue;
      }
      if (sized
          ? labelled && sumsTheRest(row, header)
          : labelled
              || (counted && header.cell(row, Role.ID).isVoid() && sumsTheRest(row, header))) {
        totals.add(row);
      } else if (sized || (counted && row.texts().size() > 1) || row.texts().size() > 2) {
        items.add(row);
      } else {
        remarks.add(row);
      }
    }
  }

  /** Whether some number in a row is the sum of those above it, as in a row of totals. */
  private boolean sumsTheRest(Grid.Row row, Header header) {
    Role role =
        Stream.of(Role.QUANTITY, Role.ROW_WEIGHT, Role.WEIGHT, Role.LENGTH)
            .filter(each -> !header.cell(row, each).isVoid())
            .findFirst()
            .orElse(Role.QUANTITY);
    double sum = items.stream().mapToDouble(item -> rough(header.cell(item, role))).sum();
    return items.size() > 1 && Math.abs(sum - rough(header.cell(row, role))) <= 1e-6 * sum;
  }

  private static double rough(Grid.Cell cell) {
    String text = cell.text().replace(',', '.').replaceFirst("\\h*\\p{L}+\\.?$", "");
    return text.matches("\\d{1,15}(\\.\\d{1,15})?") ? Double.parseDouble(text) : Double.NaN;
  }
}
