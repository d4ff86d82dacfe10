package ccl.papers;

import ccl.api.BadInputException;
import ccl.api.shipment.Shipment;
import ccl.papers.layout.Figure;
import ccl.papers.layout.Pages;
import ccl.papers.layout.Paper;
import ccl.papers.layout.TextWidth;
import ccl.runtime.Printing;
import ccl.runtime.text.Phrases;
import ccl.runtime.text.Selection;
import ccl.runtime.text.Text;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The papers of a result, in a language and for a date. */
public final class Papers {
  private final Day day;
  private final String note;
  private final Selection selection;

  /** Takes the options of {@link ccl.api.io.Exporter#with}. */
  public Papers(Shipment result, Map<String, String> options) {
    String code = options.getOrDefault("lang", "en");
    day =
        new Day(
            result,
            options.containsKey("phrases")
                ? Phrases.parse(code, options.getOrDefault("phrases", ""))
                : Phrases.shipped(code));
    LocalDate date =
        Optional.ofNullable(options.get("date"))
            .map(Printing::date)
            .orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
    note =
        (day.order.name().isEmpty() ? "" : TextWidth.cut(day.order.name(), 8.5, 330) + " · ")
            + day.words.date(date);
    selection =
        Selection.parse(options.getOrDefault("print", "") + "," + options.getOrDefault("only", ""));
  }

  /** Returns the code of their language. */
  public String language() {
    return day.words.code();
  }

  /**
   * Returns those that were asked for: the overview, each vehicle's three, and then the pallets'.
   */
  public List<Paper> all() {
    List<Paper> papers = new ArrayList<>();
    if (day.isFleet
        || !day.missing.isEmpty()
        || !day.warnings.isEmpty()
        || selection.papers().contains("overview")) {
      papers.add(Overview.of(day));
    }
    day.loads.forEach(
        load ->
            papers.addAll(
                List.of(
                    LoadingSheet.of(day, load),
                    DeliveryList.of(day, load),
                    PackingList.of(day, load))));
    day.pallets.values().forEach(kind -> papers.add(PalletSheet.of(day, kind)));
    List<Paper> wanted =
        papers.stream()
            .filter(paper -> selection.takes(paper.kind(), paper.vehicles(), paper.pallet()))
            .toList();
    if (wanted.isEmpty()) {
      throw new BadInputException(
          "No paper is as --print asks. The result has "
              + Text.numbers(
                      "vehicle", "vehicles", day.loads.stream().map(load -> load.number).toList())
                  .replaceFirst(" $", ": none")
              + (day.pallets.isEmpty()
                  ? ", and no pallet."
                  : ", and the pallets "
                      + Text.few(day.pallets.keySet().stream().map(PalletSheet::key).toList())
                      + "."));
    }
    return wanted;
  }

  public List<Figure> pages(Paper paper) {
    return Pages.of(
        paper, note, (page, pages) -> day.words.say("page", "page", page, "pages", pages));
  }
}
