package ccl.papers;

import ccl.api.Item;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The planner's paper: who goes where, what is left behind and why, and the warnings. */
record Overview(Day day, Phrases words) {
  static Paper of(Day day) {
    Overview overview = new Overview(day, day.words);
    List<Block> blocks = new ArrayList<>();
    day.places.ifPresent(
        places -> blocks.add(new Block.Picture(RouteMap.of(day, places, day.loads), 300)));
    blocks.add(day.isPalletsAlone ? overview.pallets() : overview.vehicles());
    if (day.isFleet && !day.isPalletsAlone) {
      overview.add(blocks, "who-goes-where", overview.stops());
    }
    if (!day.missing.isEmpty()) {
      overview.add(blocks, day.isPalletsAlone ? "on-no-pallet" : "left-behind", overview.missing());
    }
    if (!day.warnings.isEmpty()) {
      blocks.add(Block.text(Paragraph.Style.TITLE, day.words.say("warnings")));
      day.warnings.forEach(warning -> blocks.add(Block.text(Paragraph.Style.PLAIN, warning)));
    }
    return new Paper(
        "overview",
        Set.of(),
        "",
        day.words.say("paper.overview"),
        day.isFleet
            ? day.words.say(day.isPalletsAlone ? "all-pallets" : "all-vehicles")
            : day.name(day.loads.get(0)),
        blocks);
  }

  private void add(List<Block> blocks, String title, Block table) {
    blocks.add(Block.text(Paragraph.Style.TITLE, words.say(title)));
    blocks.add(table);
  }

  private Block.Column text(String heading, double share) {
    return Block.Column.of(words.say("head." + heading), share);
  }

  private Block.Column numbers(String heading) {
    return Block.Column.ofNumbers(words.say("head." + heading));
  }

  private Block vehicles() {
    List<Block.Column> columns =
        new ArrayList<>(
            List.of(
                text("vehicle", 3.2),
                text("cargo", 2.4),
                numbers("stops"),
                day.weights("head.weight"),
                numbers("fill")));
    if (day.places.isPresent()) {
      columns.add(numbers("distance"));
    }
    if (day.isTimed()) {
      columns.addAll(List.of(numbers("leaves"), numbers("back")));
    }
    return new Block.Table(
        columns,
        day.loads.stream()
            .map(
                load ->
                    Stream.concat(
                            Stream.of(
                                day.name(load),
                                day.count(load.cargo()),
                                String.valueOf(load.drops.size()),
                                words.weight(load.figures.all().weight()),
                                words.number(100 * load.plan.fill(), 0) + "%"),
                            load.timetable.stream()
                                .flatMap(
                                    round ->
                                        Stream.of(
                                            day.distance(round.distance()),
                                            day.time(round.departure()),
                                            day.time(round.back()))))
                        .limit(columns.size())
                        .map(Paragraph.Style.PLAIN::of)
                        .toList())
            .toList());
  }

  private Block pallets() {
    return new Block.Table(
        List.of(
            text("pallet", 4),
            text("stop", 3),
            numbers("count"),
            text("cargo", 2),
            day.weights("head.weight")),
        day.pallets.values().stream()
            .map(
                kind ->
                    Day.row(
                        words.name(kind.name()),
                        day.stop(kind.stop()),
                        String.valueOf(kind.count()),
                        words.count("cartons", kind.plan().placements().size()),
                        words.weight(kind.weight())))
            .toList());
  }

  private Block stops() {
    List<List<Paragraph>> rows = new ArrayList<>();
    for (int stop : day.order.items().stream().map(Item::stop).distinct().sorted().toList()) {
      String name = day.order.stopName(stop);
      Map<Truckload, Integer> calls = day.calls.getOrDefault(name, Map.of());
      calls.forEach(
          (load, own) ->
              rows.add(
                  Day.row(
                      day.stop(name),
                      day.name(load),
                      day.count(load.drops.getOrDefault(own, Map.of())),
                      load.visit(own)
                          .filter(any -> day.isTimed())
                          .map(visit -> day.time(visit.arrival()))
                          .orElse(""))));
      if (calls.isEmpty()) {
        rows.add(
            Stream.of(day.stop(name), words.say("not-served"), "", "")
                .map(Paragraph.Style.ALERT::of)
                .toList());
      }
    }
    return new Block.Table(
        List.of(
            text("stop", 4),
            text("vehicle", 3),
            text("cargo", 2.4),
            Block.Column.ofNumbers(day.isTimed() ? words.say("head.arrives") : "")),
        rows);
  }

  private Block missing() {
    return new Block.Table(
        List.of(text("stop", 2), text("cargo", 3), text("why", 4)),
        day.missing.stream()
            .map(
                left ->
                    Day.row(
                        day.stop(left.stop()),
                        day.amount(left.item(), left.quantity()),
                        words
                            .find("left." + left.why().code(), Map.of())
                            .filter(any -> !words.code().equals("en"))
                            .orElse(left.why().text())))
            .toList());
  }
}
