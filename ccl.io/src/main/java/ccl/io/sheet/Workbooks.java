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

  /** The sheet that holds an order, and the one that has its articles' sizes if it has none. */
  record Sheets(Grid order, Optional<Grid> products) {}

  /** Takes the engine as a supplier, since it is slow to start and most workbooks do without. */
  static Sheets read(
      Source source, Vocabulary vocabulary, Supplier<Optional<WorkbookEngine>> engine) {
    Workbook workbook = open(source, engine);
    List<Grid> grids =
        choose(workbook, source, vocabulary).stream()
            .map(sheet -> new SheetCells(workbook, sheet).all(source, engine))
            .toList();
    return new Sheets(grids.get(0), grids.stream().skip(1).findFirst());
  }

  static Workbook open(Source source, Supplier<Optional<WorkbookEngine>> engine) {
    return isXls(source)
        ? engine
            .get()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "It is an .xls workbook, or has a password. Save it as .xlsx without one,"
                            + " or add ccl.io.poi."))
            .readXls(source)
        : Xlsx.open(source);
  }

  /** Returns the order's sheet, and after it that of its products if it needs one. */
  private static List<Workbook.Sheet> choose(
      Workbook workbook, Source source, Vocabulary vocabulary) {
    List<Workbook.Sheet> sheets = workbook.sheets();
    Optional<Workbook.Sheet> wanted =
        source
            .option("sheet")
            .map(
                name ->
                    sheets.stream()
                        .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "It has no sheet "
                                        + Sources.quote(name)
                                        + ". Give --sheet one of: "
                                        + names(sheets)
                                        + ".")));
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
    List<Workbook.Sheet> bare = counted.stream().filter(sheet -> !orders.contains(sheet)).toList();
    boolean listsProducts = orders.size() == 1 && !bare.isEmpty();
    if (wanted.isPresent()) {
      return listsProducts && bare.contains(wanted.get())
          ? List.of(wanted.get(), orders.get(0))
          : List.of(wanted.get());
    }
    boolean joins = listsProducts && !counted.contains(orders.get(0));
    List<Workbook.Sheet> candidates = joins ? bare : orders;
    if (candidates.size() > 1) {
      throw new BadInputException(
          "The sheets "
              + names(candidates)
              + " each look like an order. Pick one with --sheet NAME.");
    }
    return joins
        ? List.of(bare.get(0), orders.get(0))
        : List.of(orders.isEmpty() ? nearest : orders.get(0));
  }

  private static String names(List<Workbook.Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Sources.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }
}
