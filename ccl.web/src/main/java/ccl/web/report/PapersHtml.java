package ccl.web.report;

import ccl.papers.Papers;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The papers in a report: as pages for the print, and as flowing text for a screen of any width.
 */
final class PapersHtml {
  private final Svg svg = new Svg();
  private final StringBuilder screen = new StringBuilder();
  private final StringBuilder pages = new StringBuilder();

  /** What may be printed alone: the class that its papers have, and its name. */
  private final Map<String, String> choices = new LinkedHashMap<>();

  private final String language;

  PapersHtml(Papers papers) {
    language = Svg.escape(papers.language());
    List<Paper> all = papers.all();
    all.stream()
        .filter(paper -> paper.vehicles().size() == 1 && paper.pallet().isEmpty())
        .forEach(paper -> choices.put("v" + paper.vehicles().iterator().next(), paper.subject()));
    all.forEach(paper -> choices.put(paper.kind(), paper.title()));
    for (int i = 0; i < all.size(); i++) {
      Paper paper = all.get(i);
      String classes =
          paper.kind()
              + " p"
              + i
              + paper.vehicles().stream()
                  .map(number -> " v" + number)
                  .collect(Collectors.joining());
      choices.put("p" + i, paper.subject() + ": " + paper.title());
      pages.append(
          "<div class=\""
              + classes
              + "\">"
              + papers.pages(paper).stream().map(svg::page).collect(Collectors.joining())
              + "</div>");
      if (!paper.vehicles().isEmpty() && paper.pallet().isEmpty()) {
        screen.append(
            "<details class=\""
                + classes
                + "\""
                + (paper.kind().equals("packing") ? "" : " open")
                + "><summary>"
                + Svg.escape(paper.title())
                + "</summary>"
                + blocks(paper.blocks())
                + "</details>");
      }
    }
  }

  /** Returns the options of the list of what to print. */
  String choices() {
    return choices.entrySet().stream()
        .map(
            choice ->
                "<option value=\""
                    + choice.getKey()
                    + "\">"
                    + Svg.escape(choice.getValue())
                    + "</option>")
        .collect(Collectors.joining());
  }

  String body() {
    return "<div id=\"sheets\" class=\"screen\" lang=\""
        + language
        + "\">"
        + screen
        + "</div><div id=\"pages\" lang=\""
        + language
        + "\">"
        + pages
        + "</div>"
        + svg.definitions();
  }

  private String blocks(List<Block> blocks) {
    return blocks.stream().map(this::block).collect(Collectors.joining());
  }

  private String block(Block block) {
    if (block instanceof Block.Text text) {
      return line(text.line());
    }
    if (block instanceof Block.Group group) {
      return "<section class=\"drop\">" + blocks(group.blocks()) + "</section>";
    }
    if (block instanceof Block.Table table) {
      return table(table);
    }
    if (block instanceof Block.Picture picture) {
      return "<figure style=\"max-width:"
          + Math.round(2 * picture.height() * picture.figure().width() / picture.figure().height())
          + "px\">"
          + line(Paragraph.Style.QUIET.of(picture.figure().caption()))
          + svg.picture(picture.figure())
          + "</figure>";
    }
    if (block instanceof Block.Step step) {
      return "<div class=\"step\"><label><input type=\"checkbox\">"
          + step.number()
          + "</label><div>"
          + step.lines().stream().map(PapersHtml::line).collect(Collectors.joining())
          + "</div><div class=\"pictures\">"
          + step.figures().stream().map(svg::picture).collect(Collectors.joining())
          + "</div></div>";
    }
    return ""; // Nobody signs on a screen, and the report shows a pallet's layers by itself.
  }

  private static String line(Paragraph line) {
    String text = Svg.escape(line.text());
    return switch (line.style()) {
      case TITLE -> "<h2>" + text + "</h2>";
      case STRONG -> "<p><b>" + text + "</b></p>";
      case PLAIN -> "<p>" + text + "</p>";
      case QUIET -> "<p class=\"quiet\">" + text + "</p>";
      case ALERT -> "<p class=\"notice\">" + text + "</p>";
    };
  }

  private static String table(Block.Table table) {
    List<Block.Column> columns = table.columns();
    return "<table>"
        + row(
            columns,
            columns.stream().map(column -> Paragraph.Style.QUIET.of(column.heading())).toList())
        + table.rows().stream().map(cells -> row(columns, cells)).collect(Collectors.joining())
        + "</table>";
  }

  private static String row(List<Block.Column> columns, List<Paragraph> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> !columns.get(i).equals(Block.Column.TICK))
        .mapToObj(
            i ->
                (columns.get(i).isNumber() ? "<td class=\"number\">" : "<td>")
                    + line(cells.get(i))
                    + "</td>")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }
}
