package ccl.papers;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Step;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.runtime.text.NoticeText;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The loader's paper: the load, and then each step with its pictures. */
final class LoadingSheet {
  /** Steps past this many get no picture, as their paper would be too large to open. */
  private static final int MOST_PICTURED = 1500;

  private final Day day;
  private final Truckload load;
  private final Phrases words;
  private final LoadPictures pictures;
  private final NoticeText notices;
  private final Map<Integer, List<Paragraph>> advice = new HashMap<>();
  private final Map<Integer, String> changed = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>();

  private LoadingSheet(Day day, Truckload load) {
    this.day = day;
    this.load = load;
    words = day.words;
    pictures = new LoadPictures(day, load);
    notices = new NoticeText(load.plan, words);
    load.plan
        .changes()
        .ifPresent(
            changes -> {
              changes.added().forEach(box -> changed.put(box, "added"));
              changes.moved().forEach(move -> changed.put(move.box(), "moved"));
            });
  }

  static Paper of(Day day, Truckload load) {
    LoadingSheet sheet = new LoadingSheet(day, load);
    sheet.addSummary();
    sheet.addNotices();
    sheet.addSteps();
    return day.paper("loading", load, sheet.blocks);
  }

  private void addSummary() {
    load.plan.faults().stream()
        .limit(20)
        .forEach(fault -> blocks.add(Block.text(Paragraph.Style.ALERT, fault.message())));
    blocks.add(
        Block.text(
            Paragraph.Style.STRONG,
            words.say(
                "load-totals",
                "cargo",
                day.count(load.cargo()),
                "weight",
                words.weight(load.figures.all().weight(), day.units),
                "metres",
                words.number(load.figures.loadingMetres(), 1))));
    blocks.add(new Block.Picture(pictures.whole(Drawing.View.TOP, "from-above"), 95));
    blocks.add(new Block.Picture(pictures.whole(Drawing.View.SIDE, "from-the-side"), 95));
    List<List<Paragraph>> axles = new ArrayList<>();
    load.drops
        .keySet()
        .forEach(
            stop ->
                load.figures
                    .axleLoads(load.figures.onTheWayTo(stop))
                    .ifPresent(
                        on ->
                            axles.add(
                                Day.row(
                                    words.stop(load.problem, stop),
                                    signed(on.front()),
                                    signed(on.rear())))));
    if (!axles.isEmpty()) {
      blocks.add(
          new Block.Table(
              List.of(
                  Block.Column.of(words.say("head.on-the-way"), 3),
                  day.weights("head.front-axle"),
                  day.weights("head.rear-axle")),
              axles));
    }
  }

  private String signed(double weight) {
    return words.number(weight, 0);
  }

  /** A notice stands at each step that it is about, unless it is for the driver at a stop. */
  private void addNotices() {
    for (Finding notice : notices.notices()) {
      if (notice.boxes().isEmpty()) {
        blocks.add(Block.text(Paragraph.Style.ALERT, notices.whole(notice)));
      } else if (DeliveryList.stopOf(load, notice) == 0) {
        notice.boxes().stream()
            .collect(Collectors.groupingBy(notices::stepOf))
            .forEach(
                (step, boxes) ->
                    advice
                        .computeIfAbsent(step, any -> new ArrayList<>())
                        .add(Paragraph.Style.ALERT.of(notices.about(notice, boxes))));
      }
    }
    blocks.add(
        Block.text(
            Paragraph.Style.QUIET,
            words.say("how-to-read") + (advice.isEmpty() ? "" : " " + words.say("only-advice"))));
  }

  private void addSteps() {
    int aboard = load.plan.stepsAboard();
    if (aboard > 0) {
      blocks.add(
          Block.text(
              Paragraph.Style.STRONG,
              words.say(
                  "aboard",
                  "steps",
                  words.numbered("steps", IntStream.rangeClosed(1, aboard).boxed().toList()))));
    }
    int stop = 0;
    for (int i = aboard; i < load.steps.size(); i++) {
      Step step = load.steps.get(i);
      Item item = load.item(step.block());
      if (item.stop() != stop && load.drops.size() > 1) {
        blocks.add(
            Block.text(
                Paragraph.Style.TITLE,
                words.say("for-stop", "stop", DeliveryList.title(day, load, item.stop()))));
      }
      stop = item.stop();
      List<Paragraph> lines = describe(step, item);
      lines.addAll(advice.getOrDefault(i + 1, List.of()));
      blocks.add(
          new Block.Step(i + 1, lines, i - aboard < MOST_PICTURED ? pictures.step(i) : List.of()));
    }
  }

  private List<Paragraph> describe(Step step, Item item) {
    Placement box = load.plan.placements().get(step.first() - 1);
    List<String> marks = new ArrayList<>(day.mark(item).stream().toList());
    if (box.dz() != item.height()) {
      marks.add(words.say("on-its-side"));
    }
    IntStream.range(step.first(), step.first() + step.boxes())
        .mapToObj(changed::get)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(change -> change, TreeMap::new, Collectors.counting()))
        .forEach(
            (change, count) ->
                marks.add((count < step.boxes() ? count + " " : "") + words.say(change)));
    List<Paragraph> lines =
        new ArrayList<>(
            List.of(
                Paragraph.Style.STRONG.of(
                    words.number(step.boxes(), 0) + " × " + day.article(item))));
    if (!marks.isEmpty()) {
      lines.add(Paragraph.Style.ALERT.of(String.join(", ", marks)));
    }
    lines.add(Paragraph.Style.PLAIN.of(place(step)));
    String weight = words.weight(item.weight(), day.units);
    lines.add(
        Paragraph.Style.QUIET.of(
            words.say(
                    "as-it-stands",
                    "along",
                    length(box.dx()),
                    "across",
                    length(box.dy()),
                    "high",
                    length(box.dz()))
                + (item.weight() == 0
                    ? ""
                    : ", " + (step.boxes() > 1 ? words.say("each", "weight", weight) : weight))));
    return lines;
  }

  private String place(Step step) {
    Placement block = step.block();
    boolean atRight = load.problem.container().width() - block.y() - block.dy() < 1e-6;
    List<String> layout = new ArrayList<>();
    int[] counts = {step.deep(), step.across(), step.high()};
    List<String> keys = List.of("deep", "across", "high");
    IntStream.range(0, 3)
        .filter(axis -> counts[axis] > 1)
        .forEach(axis -> layout.add(words.say(keys.get(axis), "n", counts[axis])));
    return (block.x() == 0
            ? words.say("at-front")
            : words.say("from-front", "length", length(block.x())))
        + ", "
        + (block.y() == 0
            ? words.say("at-left")
            : atRight ? words.say("at-right") : words.say("from-left", "length", length(block.y())))
        + ", "
        + (block.z() == 0 ? words.say("on-floor") : words.say("up", "length", length(block.z())))
        + (layout.isEmpty() ? "" : ": " + String.join(", ", layout));
  }

  private String length(double length) {
    return words.length(length, day.units);
  }
}
