package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.api.Numbers;
import ccl.api.io.Source;
import ccl.io.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the sheet with the order in an XLSX workbook, and reads it. */
final class Workbooks {
  /** No spreadsheet has more rows. */
  static final int LAST_ROW = 1 << 20;

  private static final int MOST_PARTS = 2000;
  private static final Pattern SHOWN_UNIT =
      Pattern.compile("\"\\s*(mm|cm|m|in|ft|kg|g|t|lbs?)\\s*\"");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i:general|standard)");

  private Workbooks() {}

  static boolean isZip(Source source) {
    return Arrays.equals(Sources.start(source, 4), new byte[] {'P', 'K', 3, 4});
  }

  static Grid read(Source source, Vocabulary vocabulary) {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.open().readAllBytes()))
            .get()) {
      requireHarmless(zip);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(source.open(), new ReadingOptions(true, true))) {
        Sheet sheet = choose(workbook.getSheets().toList(), source, vocabulary);
        source.note("Read the sheet " + Sources.quote(sheet.getName()) + ".");
        return new Grid(
            source.name() + ", sheet " + Sources.quote(sheet.getName()),
            rows(sheet, Integer.MAX_VALUE, source::note),
            false,
            Merges.read(zip, sheet.getId()));
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          "It is damaged, or is no .xlsx workbook. Open it and save it again as .xlsx or CSV.");
    }
  }

  /** Counts the bytes as they unpack, because a zip's own figures may lie. */
  private static void requireHarmless(ZipFile zip) throws IOException {
    long total = 0;
    int parts = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        int read = in.readNBytes(buffer, 0, buffer.length);
        if (entry.getName().matches("(?i).*\\.(xml|rels)")
            && new String(buffer, 0, read, StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .contains("<!DOCTYPE")) {
          throw new BadInputException(
              "It declares XML entities, which no spreadsheet program writes. Save it again as"
                  + " .xlsx.");
        }
        for (; read >= 0 && total <= Limits.BYTES; read = in.read(buffer)) {
          total += read;
        }
      }
      if (total > Limits.BYTES || ++parts > MOST_PARTS) {
        throw new BadInputException(
            "It is past the limit of 64 MB unpacked, in 2,000 parts. Copy the order to a workbook"
                + " of its own.");
      }
    }
  }

  private static Sheet choose(List<Sheet> sheets, Source source, Vocabulary vocabulary)
      throws IOException {
    Optional<String> wanted = source.option("sheet");
    if (wanted.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted.get()))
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
    List<Sheet> orders = new ArrayList<>();
    Sheet nearest = sheets.get(0);
    int most = 0;
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        List<Grid.Row> top = rows(sheet, Header.MOST_TITLE_ROWS + 1, note -> {});
        Optional<Header> header = Header.best(top, vocabulary);
        if (header.isPresent()
            && header.get().hasSizes()
            && header.get().row.number() < top.get(top.size() - 1).number()) {
          orders.add(sheet);
        } else if (header.isPresent() && header.get().score() > most) {
          most = header.get().score();
          nearest = sheet;
        }
      }
    }
    if (orders.size() > 1) {
      throw new BadInputException(
          "The sheets " + names(orders) + " each look like an order. Pick one with --sheet NAME.");
    }
    return orders.isEmpty() ? nearest : orders.get(0);
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Sources.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }

  private static List<Grid.Row> rows(Sheet sheet, int mostRows, Consumer<String> notes)
      throws IOException {
    Grid.Builder grid = new Grid.Builder();
    int hidden = 0;

    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); grid.size() < mostRows && rows.hasNext(); ) {
        Row row = rows.next();
        int before = grid.size();
        grid.add(row.getRowNum(), row.stream().map(Workbooks::cell).toList());
        hidden += row.isHidden() && grid.size() > before ? 1 : 0;
      }
    }
    if (hidden > 0) {
      notes.accept(
          "Its "
              + hidden
              + " hidden or filtered rows are read too. Delete them if they are not to be loaded.");
    }
    return grid.rows();
  }

  private static Grid.Cell cell(@Nullable Cell cell) {
    if (cell == null) {
      return Grid.Cell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal value) {
      double number = value.doubleValue();
      String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      if (number >= 0 && number < 1 && ((id >= 18 && id <= 21) || format.matches("(?i).*h:m.*"))) {
        return Grid.Cell.of(LocalTime.MIDNIGHT.plusSeconds(Math.round(number * 86_400)).toString());
      }
      if ((id >= 14 && id <= 22)
          || LITERALS.matcher(format).replaceAll("").matches("(?i).*[dy].*")) {
        return Grid.Cell.of(
            cell.asDate().toLocalDate().toString()); // As when "1.5" was taken for a day in May.
      }
      Matcher unit = SHOWN_UNIT.matcher(format);
      boolean whole = number == Math.rint(number) && Math.abs(number) < 1e18;
      return new Grid.Cell(
          (whole ? Long.toString((long) number) : Numbers.format(number))
              + (unit.find() ? " " + unit.group(1) : ""),
          number);
    }
    String text =
        cell.getType() == CellType.ERROR
            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
            : cell.getText();
    boolean uncalculated = cell.getFormula() != null && cell.getRawValue() == null;
    return Grid.Cell.of(uncalculated ? "=" + cell.getFormula() : text);
  }
}
