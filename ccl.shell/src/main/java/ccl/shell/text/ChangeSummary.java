package ccl.shell.text;

import ccl.api.Changes;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.runtime.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a plan has changed since the one that it started from, by item and by step. */
final class ChangeSummary {
  /** Of each kind of change. The steps' own marks tell the rest. */
  private static final int MOST_ITEMS = 6;

  private final Table table = new Table("lrll");

  private ChangeSummary() {}

  /** The earlier plan, if it is known, tells in which steps the boxes were that are gone. */
  static String of(Plan plan, Changes changes, Optional<Plan> earlier) {
    List<Integer> moved = changes.moved().stream().map(Changes.Move::box).toList();
    String head =
        "Changes: "
            + (plan.pallets().isPresent()
                ? Text.count(changes.kept(), "keeps its", "keep their")
                : Text.count(changes.kept(), "box keeps its", "boxes keep their"))
            + " place";
    if (changes.added().isEmpty() && moved.isEmpty() && changes.gone().isEmpty()) {
      return head + ", and none is added, gone or moved.";
    }
    ChangeSummary summary = new ChangeSummary();
    LoadingSheet sheet = new LoadingSheet(plan);
    Optional<LoadingSheet> before = earlier.map(LoadingSheet::new);
    summary.rows("Added", changes.added(), box -> sheet.box(box).item(), sheet::stepsOf);
    summary.rows(
        "Gone",
        changes.gone(),
        Placement::item,
        gone -> before.map(old -> "earlier " + old.stepsOf(old.boxesAt(gone))).orElse(""));
    summary.rows("Moved", moved, box -> sheet.box(box).item(), sheet::stepsOf);
    return head
        + "; "
        + changes.added().size()
        + " added, "
        + changes.gone().size()
        + " gone, "
        + moved.size()
        + " moved\n"
        + summary.table;
  }

  private <T> void rows(
      String kind, List<T> boxes, Function<T, String> item, Function<List<T>, String> steps) {
    Map<String, List<T>> byItem =
        boxes.stream()
            .collect(Collectors.groupingBy(item, LinkedHashMap::new, Collectors.toList()));
    byItem.entrySet().stream()
        .limit(MOST_ITEMS)
        .forEach(
            entry ->
                table.row(
                    kind,
                    entry.getValue().size() + " x",
                    entry.getKey(),
                    steps.apply(entry.getValue())));
    if (byItem.size() > MOST_ITEMS) {
      table.row(kind, "...", Text.count(byItem.size() - MOST_ITEMS, "more item", "more items"));
    }
  }
}
