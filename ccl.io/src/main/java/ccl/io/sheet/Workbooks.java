package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.grid.SheetCells;
import ccl.io.workbook.Workbook;
import ccl.io.workbook.WorkbookEngine;
import ccl.io.xlsx.Xlsx;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the sheet with the order in a workbook, and reads it. */
final class Workbooks {
  private Workbooks() {}

  static boolean isOne(Source source) {
    return Xlsx.isZip(source) || isXls(source);
  }

  private static boolean isXls(Source source) {
    return Arrays.equals(Sources.start(source, 4), HexFormat.of().parseHex("d0cf11e0"));
  }

  /** Takes the engine as a supplier, since it is slow to start and most workbooks do without. */
  static Grid read(
      Source source, Vocabulary vocabulary, Supplier<Optional<WorkbookEngine>> engine) {
    Workbook workbook =
        isXls(source)
            ? engine
                .get()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "It is an .xls workbook, or has a password. Save it as .xlsx without"
                                + " one, or add ccl.io.poi."))
                .readXls(source)
            : Xlsx.open(source);
    return new SheetCells(workbook, choose(workbook, source, vocabulary)).all(source, engine);
  }

  private static Workbook.Sheet choose(Workbook workbook, Source source, Vocabulary vocabulary) {
    List<Workbook.Sheet> sheets = workbook.sheets();
    Optional<String> wanted = source.option("sheet");
    if (wanted.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.name().equalsIgnoreCase(wanted.get()))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "It has no sheet "
                          + Sources.quote(wanted.get())
                          + ". Give --sheet one of: "
                          + names(sheets)
                          + "."));
    }
    List<Workbook.Sheet> orders = new ArrayList<>();
    Workbook.Sheet nearest = sheets.get(0);
    int most = 0;
    List<Workbook.Sheet> counted = new ArrayList<>();
    for (Workbook.Sheet sheet : sheets.size() == 1 ? List.<Workbook.Sheet>of() : sheets) {
      List<Grid.Row> top =
          sheet.isVisible()
              ? new SheetCells(workbook, sheet).top(Header.MOST_TITLE_ROWS + 1)
              : List.of();
      Header header = Header.best(top, vocabulary.savedFor(top)).orElse(null);
      if (header != null
          && header.roles.containsKey(Role.ID)
          && header.roles.containsKey(Role.QUANTITY)) {
        counted.add(sheet);
      }
      if (header != null
          && header.hasSizes()
          && header.row.number() < top.get(top.size() - 1).number()) {
        orders.add(sheet);
      } else if (header != null && header.score() > most) {
        most = header.score();
        nearest = sheet;
      }
    }
    if (orders.size() > 1) {
      throw new BadInputException(
          "The sheets " + names(orders) + " each look like an order. Pick one with --sheet NAME.");
    }
    if (orders.size() == 1 && !counted.isEmpty() && !counted.contains(orders.get(0))) {
      throw new BadInputException(
          "The sheet "
              + names(counted)
              + " has quantities and no sizes, and "
              + names(orders)
              + " has sizes and no quantities. Put both in one sheet; or to load one of each row,"
              + " give --sheet "
              + names(orders)
              + ".");
    }
    return orders.isEmpty() ? nearest : orders.get(0);
  }

  private static String names(List<Workbook.Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Sources.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }
}
