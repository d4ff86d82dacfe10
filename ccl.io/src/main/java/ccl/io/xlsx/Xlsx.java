package ccl.io.xlsx;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.io.Sources;
import ccl.io.workbook.Workbook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens an XLSX workbook. Only its texts and its number formats are kept in memory. */
public final class Xlsx {
  private static final String DATE = "yyyy-mm-dd";
  private static final String TIME = "h:mm";

  private final Parts parts;
  private final List<String> texts = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();
  private final List<Workbook.Sheet> sheets = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private boolean asksForCalculation;
  private boolean startsIn1904;

  private Xlsx(Source source) {
    parts = new Parts(source);
  }

  /** Returns whether a source is a zip, as such a workbook is. */
  public static boolean isZip(Source source) {
    return Arrays.equals(Sources.start(source, 4), new byte[] {'P', 'K', 3, 4});
  }

  /** Opens one, or throws {@link BadInputException}. */
  public static Workbook open(Source source) {
    return new Xlsx(source).workbook();
  }

  private Workbook workbook() {
    String main = partOf(parts.links(""), "officeDocument").orElse("xl/workbook.xml");
    if (main.endsWith(".bin") || parts.has("content.xml")) {
      throw new BadInputException("It is an .xlsb or an .ods workbook. Save it as .xlsx or CSV.");
    }
    Map<String, Parts.Link> links = parts.links(main);
    parts.visit(main, xml -> readWorkbook(xml, links));
    if (sheets.isEmpty()) {
      throw Parts.damaged();
    }
    parts.visit(
        partOf(links, "sharedStrings").orElse("xl/sharedstrings.xml"),
        xml -> !xml.getLocalName().equals("si") || texts.add(SheetXml.text(xml, "si")));
    readFormats(partOf(links, "styles").orElse("xl/styles.xml"));
    names.values().removeIf(String::isEmpty);
    return new Workbook(sheets, names, asksForCalculation, startsIn1904);
  }

  private static Optional<String> partOf(Map<String, Parts.Link> links, String kind) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind))
        .map(Parts.Link::part)
        .findFirst();
  }

  private boolean readWorkbook(XMLStreamReader xml, Map<String, Parts.Link> links)
      throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "workbookPr" -> startsIn1904 |= Parts.isOn(xml, "date1904");
      case "calcPr" ->
          asksForCalculation =
              Parts.isOn(xml, "fullCalcOnLoad")
                  || Parts.attribute(xml, "calcMode").equals("manual");
      // A name that several sheets define for themselves is left undefined.
      case "definedName" ->
          names.merge(Parts.attribute(xml, "name"), xml.getElementText(), (one, other) -> "");
      case "sheet" -> {
        Parts.Link link = links.get(Parts.attribute(xml, "id"));
        if (link == null || !parts.has(link.part())) {
          throw Parts.damaged();
        }
        sheets.add(
            new Workbook.Sheet(
                Parts.attribute(xml, "name"),
                !Parts.attribute(xml, "state").toLowerCase(Locale.ROOT).endsWith("hidden"),
                (rows, merges) ->
                    parts.visit(link.part(), new SheetXml(texts, formats, rows, merges))));
      }
      default -> {}
    }
    return true;
  }

  private void readFormats(String part) {
    Map<Integer, String> own = new HashMap<>();
    parts.visit(
        part,
        xml -> {
          String list = xml.getLocalName();
          while ((list.equals("numFmts") || list.equals("cellXfs"))
              && Parts.nextWithin(xml, list)) {
            int id = Integer.parseInt("0" + Parts.attribute(xml, "numFmtId"));
            if (xml.getLocalName().equals("numFmt")) {
              own.put(id, Parts.attribute(xml, "formatCode"));
            } else if (xml.getLocalName().equals("xf")) {
              formats.add(own.getOrDefault(id, builtIn(id)));
            }
          }
          return true;
        });
  }

  /** Returns a format that is like a numbered one, as far as it changes what a number means. */
  private static String builtIn(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
      return TIME;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return DATE;
    }
    return id == 9 || id == 10 ? "0%" : "";
  }
}
