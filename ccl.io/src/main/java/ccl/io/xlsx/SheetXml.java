package ccl.io.xlsx;

import ccl.io.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet's XML. Rows and cells need not say where they are. */
final class SheetXml implements Parts.Visitor {
  /** How a workbook writes a character that XML lacks, as _x000D_ for a line break. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?[A-Z]{1,3}\\$?(\\d{1,7})");
  private static final int LAST_COLUMN = 16_383;

  /** A formula that is filled from its cell into others. */
  private record Shared(String text, int row, int column) {}

  private final List<String> texts;
  private final List<String> formats;
  private final Predicate<Workbook.Row> rows;
  private final Consumer<Workbook.Merge> merges;
  private final Map<String, Shared> shared = new HashMap<>();
  private int row;
  private int column;

  SheetXml(
      List<String> texts,
      List<String> formats,
      Predicate<Workbook.Row> rows,
      Consumer<Workbook.Merge> merges) {
    this.texts = texts;
    this.formats = formats;
    this.rows = rows;
    this.merges = merges;
  }

  @Override
  public boolean visit(XMLStreamReader xml) throws XMLStreamException {
    if (xml.getLocalName().equals("mergeCell")) {
      Matcher range = RANGE.matcher(Parts.attribute(xml, "ref"));
      if (range.matches()) {
        merges.accept(
            new Workbook.Merge(
                Integer.parseInt(range.group(2)),
                Integer.parseInt(range.group(3)),
                columnOf(range.group(1))));
      }
    }
    return !xml.getLocalName().equals("row") || rows.test(row(xml));
  }

  private Workbook.Row row(XMLStreamReader xml) throws XMLStreamException {
    String number = Parts.attribute(xml, "r");
    boolean hidden = Parts.isOn(xml, "hidden");
    row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
    column = -1;
    List<Workbook.Cell> cells = new ArrayList<>();
    while (Parts.nextWithin(xml, "row")) {
      if (xml.getLocalName().equals("c")) {
        String place = Parts.attribute(xml, "r");
        column = place.isEmpty() ? column + 1 : columnOf(place);
        if (column < 0 || column > LAST_COLUMN || cells.size() > LAST_COLUMN) {
          throw Parts.damaged();
        }
        if (number.isEmpty() && !place.isEmpty()) {
          row = Integer.parseInt(place.replaceFirst("^\\D*+", ""));
        }
        cell(xml).ifPresent(cells::add);
      }
    }
    return new Workbook.Row(row, hidden, cells);
  }

  private static int columnOf(String place) {
    int column = 0;
    for (int i = 0; i < Math.min(4, place.length()) && Character.isLetter(place.charAt(i)); i++) {
      column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private Optional<Workbook.Cell> cell(XMLStreamReader xml) throws XMLStreamException {
    String type = Parts.attribute(xml, "t");
    int style = Integer.parseInt("0" + Parts.attribute(xml, "s"));
    Object value = null;
    Workbook.Formula formula = null;
    while (Parts.nextWithin(xml, "c")) {
      switch (xml.getLocalName()) {
        case "v" -> value = value(type, xml.getElementText());
        case "is" -> value = text(xml, "is");
        case "f" -> formula = formula(xml);
        default -> {}
      }
    }
    return value == null && formula == null
        ? Optional.empty()
        : Optional.of(
            new Workbook.Cell(
                column, value, style < formats.size() ? formats.get(style) : "", formula));
  }

  /** A value that is not of its type is a failure of that cell alone. */
  private @Nullable Object value(String type, String stored) {
    if (stored.isBlank()) {
      return type.equals("str") ? "" : null;
    }
    try {
      return switch (type) {
        case "s" -> texts.get(Integer.parseInt(stored.strip()));
        case "b" -> stored.equals("1") || stored.equalsIgnoreCase("true");
        case "e" -> new Workbook.Failure(stored);
        case "d" ->
            stored
                .replaceFirst("^(1899-12-3[01]|1900-01-01|1904-01-01)?T(?=\\d)", "")
                .replaceFirst("T00:00:00.*|\\.\\d+Z?$", "");
        case "", "n" -> Double.valueOf(stored);
        default -> unescape(stored);
      };
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      return type.equals("s") ? new Workbook.Failure("#REF!") : stored;
    }
  }

  private Workbook.Formula formula(XMLStreamReader xml) throws XMLStreamException {
    String kind = Parts.attribute(xml, "t");
    String id = Parts.attribute(xml, "si");
    String text = xml.getElementText();
    if (!kind.equals("shared")) {
      return new Workbook.Formula(kind.equals("array") ? "{" + text + "}" : text, 0, 0);
    }
    Shared first = text.isEmpty() ? shared.get(id) : new Shared(text, row, column);
    if (first == null) {
      return new Workbook.Formula("", 0, 0);
    }
    shared.putIfAbsent(id, first);
    return new Workbook.Formula(first.text, row - first.row, column - first.column);
  }

  /** Joins the runs of a text, without the hints at how to say it. */
  static String text(XMLStreamReader xml, String outer) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (Parts.nextWithin(xml, outer)) {
      phonetic |= xml.getLocalName().equals("rPh");
      if (!phonetic && xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
      }
    }
    return unescape(text.toString());
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
