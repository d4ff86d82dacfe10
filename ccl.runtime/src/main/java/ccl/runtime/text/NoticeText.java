package ccl.runtime.text;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Plan;
import ccl.api.Step;
import ccl.api.Units;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a plan's notices into a language, from their kinds and values. */
public final class NoticeText {
  private final Plan plan;
  private final Phrases phrases;
  private final Units units;
  private final Map<String, Item> items = new HashMap<>();
  private final int[] stepOf;

  public NoticeText(Plan plan, Phrases phrases) {
    this.plan = plan;
    this.phrases = phrases;
    units = plan.problem().units();
    plan.problem().items().forEach(item -> items.put(item.id(), item));
    stepOf = new int[plan.placements().size() + 1];
    int number = 0;
    for (Step step : plan.steps()) {
      Arrays.fill(stepOf, step.first(), step.first() + step.boxes(), ++number);
    }
  }

  /** Returns a result with the texts of all its notices in a language. */
  public static Shipment translate(Shipment result, Phrases phrases) {
    Shipment translated = result;
    for (Trip trip : result.trips()) {
      NoticeText text = new NoticeText(trip.plan(), phrases);
      translated =
          translated.with(
              trip.plan(
                  trip.plan().toBuilder()
                      .notices(List.of())
                      .report(
                          text.notices().stream()
                              .map(notice -> notice.text(text.whole(notice)))
                              .toList())
                      .build()));
    }
    return translated;
  }

  public List<Finding> notices() {
    return plan.findings().stream()
        .filter(finding -> finding.kind() == Finding.Kind.NOTICE)
        .map(
            notice ->
                notice.boxes(
                    notice.boxes().stream()
                        .filter(box -> box >= 1 && box < stepOf.length)
                        .toList()))
        .toList();
  }

  /** Returns the number of the step that loads a box, from its position. */
  public int stepOf(int box) {
    return stepOf[box];
  }

  /** Returns a notice that stands alone, with its steps and its stop. */
  public String whole(Finding notice) {
    int stop = (int) notice.number("afterStop");

    Optional<String> text =
        phrase(
            notice,
            notice.boxes(),
            " ("
                + phrases.numbered(
                    "steps", notice.boxes().stream().map(this::stepOf).distinct().toList())
                + ")");
    if (text.isEmpty()) {
      return Text.article(notice.text());
    }
    if (notice.code().equals("buried")) {
      return notice.word("stop") + ": " + text.get();
    }
    return stop == 0
        ? text.get()
        : phrases.say(
            "after-stop", "stop", phrases.stop(plan.problem(), stop), "notice", text.get());
  }

  /** Returns a notice about some of its boxes, for the step or the stop at which it is printed. */
  public String about(Finding notice, List<Integer> boxes) {
    return phrase(notice, boxes, "").orElseGet(() -> Text.article(notice.text()));
  }

  private Optional<String> phrase(Finding notice, List<Integer> boxes, String steps) {
    Map<String, String> values = new HashMap<>();
    notice.values().forEach((name, value) -> values.put(name, word(name, value)));
    if (!boxes.isEmpty()) {
      Set<String> ids =
          boxes.stream()
              .map(box -> plan.placements().get(box - 1).item())
              .collect(Collectors.toSet());
      Item item = ids.size() == 1 ? items.get(ids.iterator().next()) : null;
      values.put(
          "boxes",
          (item == null
                  ? phrases.count("boxes", boxes.size())
                  : boxes.size() + " × " + phrases.article(item, units))
              + steps);
    }
    return phrases.find(
        "notice." + notice.word("kind") + (notice.word("heavy").equals("true") ? ".heavy" : ""),
        values);
  }

  private String word(String name, Object value) {
    if (!(value instanceof Number number)) {
      return phrases.find(name + "." + value, Map.of()).orElse(value.toString());
    }
    return switch (name) {
      case "depth", "offset" ->
          phrases.number(LengthUnit.M.from(number.doubleValue(), units.length()), 1) + "\u00A0m";
      case "weight" -> phrases.weight(number.doubleValue(), units);
      default -> phrases.number(number.doubleValue(), 2);
    };
  }
}
