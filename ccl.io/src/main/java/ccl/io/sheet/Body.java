package ccl.io.sheet;

import ccl.io.grid.Grid;
import ccl.io.words.English;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the rows under a header into items, totals and remarks. */
final class Body {

  private static final List<Role> SUMMED =
      List.of(Role.QUANTITY, Role.ROW_WEIGHT, Role.WEIGHT, Role.LENGTH, Role.WIDTH, Role.HEIGHT);

  /** What a spare row's formulas show. */
  private static final Pattern NOTHING = Pattern.compile("[-–0.,\\h]*+(kg|cm|mm|m[3³]?)?");

  /** The start of a number that is not 0, however badly written, or of a formula or its error. */
  private static final Pattern AMOUNT = Pattern.compile("[=#]|[^\\d]{0,4}+[0.,]*+[1-9]");

  private static final Pattern PLAIN =
      Pattern.compile("(\\d{1,15}+(?:[.,]\\d{1,15}+)?)\\h*+[\\p{L}.]*+");

  final List<Grid.Row> items = new ArrayList<>();
  final List<Grid.Row> totals = new ArrayList<>();
  final List<Grid.Row> remarks = new ArrayList<>();

  /** The items whose quantity or weight is in a cell that is merged with the one above. */
  final List<Grid.Row> sharing = new ArrayList<>();

  /** The item rows' sums so far, by which a row of totals is known. */
  private final Map<Role, Double> sums = new EnumMap<>(Role.class);

  /** The remarks that state units, and the totals that are only a label and a figure. */
  final Set<Grid.Row> unitRows = new HashSet<>();

  final Set<Grid.Row> footers = new HashSet<>();

  /**
   * The rows that only name more of what is in the box above, whose sizes are merged down over
   * them.
   */
  final List<Grid.Row> contents = new ArrayList<>();

  /**
   * The first item whose sizes are merged with the row above, and that has a quantity of its own.
   */
  Grid.@Nullable Row mergedSizes;

  private final Translator words;

  /** Takes the numbers of the rows that repeat the header. */
  Body(Grid grid, Header header, Set<Long> repeats, Measures measures) {
    words = header.translator;
    List<String> headings = header.row.texts();
    long lastItem =
        grid.rows().stream()
            .filter(row -> isSized(row, header) && !isFigure(row))
            .mapToLong(Grid.Row::number)
            .max()
            .orElse(0);
    for (Grid.Row written : grid.rows()) {
      if (written.number() <= header.row.number()) {
        continue;
      }
      Grid.Row row = items.isEmpty() ? written : Dittos.fill(written, items.get(items.size() - 1));
      List<String> texts = row.texts();
      if (repeats.contains(row.number()) || texts.equals(headings) || measures.isUnitRow(row)) {
        measures.takeUnits(row);
        StatedUnits stated =
            header.sizeColumns().stream().anyMatch(column -> row.cell(column.index()).isVoid())
                ? StatedUnits.in(List.of(row), words)
                : new StatedUnits("", "");
        measures.takeStated(row, stated, false);
        continue;
      }
      if (row.number() > lastItem && !items.isEmpty() && isFigure(row)) {
        addFooter(row);
        continue;
      }
      if (texts.stream().allMatch(NOTHING.asMatchPredicate())) {
        continue;
      }
      boolean sized = isSized(row, header);
      boolean counted =
          Stream.of(Role.QUANTITY, Role.WEIGHT, Role.ROW_WEIGHT)
              .anyMatch(role -> hasAmount(header.cell(row, role)));
      boolean labelled =
          texts.stream().limit(2).anyMatch(text -> text.length() < 80 && words.says(text, "total"));
      if (sized
          ? (labelled || sumsEverySide(row, header)) && sumsTheRest(row, header)
          : labelled
              || (counted && header.cell(row, Role.ID).isVoid() && sumsTheRest(row, header))) {
        totals.add(row);
      } else if (!sized && !counted && isSized(grid.merges().fill(row, grid.rows()), header)) {
        contents.add(row);
      } else if (sized || (counted && texts.size() > 1)) {
        addItem(row, grid.merges().fill(row, grid.rows()), header);
      } else {
        remarks.add(row);
        StatedUnits stated = StatedUnits.in(List.of(row), words);
        if (!stated.isEmpty()) {
          unitRows.add(row);
          measures.takeStated(row, stated, row.number() > lastItem);
        }
      }
    }
  }

  /**
   * Returns whether a row is a label that names a count or a measure, and one figure: "Pallets, 8".
   */
  private boolean isFigure(Grid.Row row) {
    List<String> texts = row.texts();
    return texts.size() == 2
        && PLAIN.matcher(texts.get(1).replaceAll("[23²³]$(?<=m.)|\\h(?=\\d)", "")).matches()
        && (texts.get(0).endsWith(":")
            || words.readings(texts.get(0)).stream()
                .map(text -> Heading.of(text).key())
                .anyMatch(English.pattern("says.footer").asMatchPredicate()));
  }

  /** A figure that sums nothing may be of more cargo, so it gets a remark's warning. */
  private void addFooter(Grid.Row row) {
    double figure = rough(Grid.Cell.of(row.texts().get(1)));
    boolean isSum =
        figure == items.size()
            || sums.values().stream().anyMatch(sum -> Math.abs(sum - figure) <= 1e-6 * sum);
    if (isSum || words.says(row.texts().get(0), "total")) {
      totals.add(row);
      footers.add(row);
    } else {
      remarks.add(row);
    }
  }

  private void addItem(Grid.Row row, Grid.Row filled, Header header) {
    items.add(filled);
    if (mergedSizes == null
        && !isSized(row, header)
        && isSized(filled, header)
        && !header.cell(row, Role.QUANTITY).isVoid()) {
      mergedSizes = row;
    }
    if (Stream.of(Role.QUANTITY, Role.WEIGHT, Role.ROW_WEIGHT)
        .anyMatch(
            role -> !header.cell(filled, role).text().equals(header.cell(row, role).text()))) {
      sharing.add(filled);
    }
    SUMMED.forEach(role -> sums.merge(role, rough(header.cell(row, role)), Double::sum));
  }

  static boolean isSized(Grid.Row row, Header header) {
    return header.sizeColumns().stream().anyMatch(column -> hasAmount(row.cell(column.index())));
  }

  static boolean hasAmount(Grid.Cell cell) {
    return AMOUNT.matcher(cell.text()).lookingAt();
  }

  private boolean sumsTheRest(Grid.Row row, Header header) {
    Role role =
        SUMMED.stream()
            .filter(each -> !header.cell(row, each).isVoid())
            .findFirst()
            .orElse(Role.QUANTITY);
    return isSum(row, header, role);
  }

  /** A sum that was dragged across the whole table has no name, and adds up the sizes too. */
  private boolean sumsEverySide(Grid.Row row, Header header) {
    return header.roles.containsKey(Role.ID)
        && header.cell(row, Role.ID).isVoid()
        && Stream.of(Role.LENGTH, Role.WIDTH, Role.HEIGHT)
            .allMatch(side -> isSum(row, header, side));
  }

  private boolean isSum(Grid.Row row, Header header, Role role) {
    double sum = sums.getOrDefault(role, 0.0);
    return items.size() > 1 && Math.abs(sum - rough(header.cell(row, role))) <= 1e-6 * sum;
  }

  static double rough(Grid.Cell cell) {
    Matcher number = PLAIN.matcher(cell.text());
    return number.matches() ? Double.parseDouble(number.group(1).replace(',', '.')) : Double.NaN;
  }
}
