package ccl.io.sheet;

import ccl.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A sheet's cells that are merged down several rows. A workbook stores such a cell's value in its
 * first row alone, and the workbook reader does not tell of the others.
 */
final class Merges {
  static final Merges NONE = new Merges();

  /** Bounds the memory that they take. */
  private static final int MOST = 200_000;

  /** For each column, the last row of each merged cell by its first. */
  private final Map<Integer, TreeMap<Long, Long>> byColumn = new HashMap<>();

  private int count;

  private Merges() {}

  /** Reads those of the sheet with this relationship id. */
  static Merges read(ZipFile workbook, String sheetId) throws IOException, XMLStreamException {
    List<String> parts = new ArrayList<>();
    each(
        workbook,
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> {
          if (sheetId.equals(xml.getAttributeValue(null, "Id"))) {
            String target = xml.getAttributeValue(null, "Target");
            parts.add(target.startsWith("/") ? target.substring(1) : "xl/" + target);
          }
        });
    Merges merges = new Merges();
    if (!parts.isEmpty()) {
      each(
          workbook,
          parts.get(0),
          "mergeCell",
          xml -> merges.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
    }
    return merges;
  }

  private static void each(
      ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }

  private void add(CellRangeAddress range) {
    if (range.getLastRow() > range.getFirstRow() && range.getFirstColumn() < Grid.MOST_COLUMNS) {
      if (++count > MOST) {
        throw new BadInputException("It is past the limit of 200,000 merged cells. Unmerge them.");
      }
      byColumn
          .computeIfAbsent(range.getFirstColumn(), column -> new TreeMap<>())
          .put(range.getFirstRow() + 1L, range.getLastRow() + 1L);
    }
  }

  /** Returns a row with the values of the merged cells that reach down into it. */
  Grid.Row fill(Grid.Row row, List<Grid.Row> rows) {
    List<Grid.Cell> cells = new ArrayList<>(row.cells());
    byColumn.forEach(
        (column, spans) -> {
          Map.Entry<Long, Long> span = spans.lowerEntry(row.number());
          if (span == null || span.getValue() < row.number()) {
            return;
          }
          int top =
              Collections.binarySearch(
                  rows,
                  new Grid.Row(span.getKey(), List.of()),
                  Comparator.comparingLong(Grid.Row::number));
          if (top >= 0 && !rows.get(top).cell(column).text().isEmpty()) {
            cells.addAll(
                Collections.nCopies(Math.max(0, column + 1 - cells.size()), Grid.Cell.EMPTY));
            cells.set(column, rows.get(top).cell(column));
          }
        });
    return new Grid.Row(row.number(), cells);
  }
}
