package ccl.papers;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Window;
import ccl.api.routing.RoutingProblem;
import ccl.api.routing.Timetable;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.runtime.text.NoticeText;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The driver's paper: for each stop when and where, what comes off, what does not, and a line to
 * sign.
 */
record DeliveryList(Day day, Truckload load, Phrases words, NoticeText notices) {
  static Paper of(Day day, Truckload load) {
    DeliveryList list =
        new DeliveryList(day, load, day.words, new NoticeText(load.plan, day.words));
    List<Block> blocks = list.summary();
    for (int stop : load.drops.keySet()) {
      load.visit(stop)
          .ifPresent(
              visit ->
                  list.breakBefore(load.timetable.orElseThrow().visits().indexOf(visit))
                      .ifPresent(blocks::add));
      blocks.add(list.stop(stop));
    }
    load.timetable
        .filter(any -> load.end.isPresent())
        .flatMap(round -> list.breakBefore(round.visits().size()))
        .ifPresent(blocks::add);
    return day.paper("delivery", load, blocks);
  }

  /** Returns the stop at which a notice is to be heeded, or 0 if that is while loading. */
  static int stopOf(Truckload load, Finding notice) {
    int after = (int) notice.number("afterStop");
    if (after > 0) {
      return Objects.requireNonNullElse(load.drops.floorKey(after), 0);
    }
    return notice.word("kind").equals("buried") && !notice.boxes().isEmpty()
        ? load.item(load.plan.placements().get(notice.boxes().get(0) - 1)).stop()
        : 0;
  }

  static String title(Day day, Truckload load, int stop) {
    return (load.problem.route().isEmpty() ? "" : stop + ". ") + day.words.stop(load.problem, stop);
  }

  private List<Block> summary() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.text(
            Paragraph.Style.STRONG,
            words.count("stops", load.drops.size())
                + load.timetable.map(round -> ", " + day.distance(round.distance())).orElse("")
                + ", "
                + day.count(load.cargo())
                + ", "
                + words.weight(load.figures.all().weight(), day.units)
                + "."));
    load.timetable
        .filter(any -> day.isTimed())
        .ifPresent(
            round ->
                blocks.add(
                    Block.text(
                        Paragraph.Style.STRONG,
                        words.say(
                            load.end.isPresent() ? "round" : "open-round",
                            "from",
                            day.depot(load.start),
                            "to",
                            day.depot(load.end.orElse(0)),
                            "leaves",
                            day.time(round.departure()),
                            "back",
                            day.time(round.back())))));
    notices.notices().stream()
        .filter(notice -> notice.boxes().isEmpty())
        .forEach(notice -> blocks.add(Block.text(Paragraph.Style.ALERT, notices.whole(notice))));
    day.places.ifPresent(
        places -> blocks.add(new Block.Picture(RouteMap.of(day, places, List.of(load)), 190)));
    return blocks;
  }

  private Block stop(int stop) {
    String name = load.problem.stopName(stop);
    Map<Item, Integer> cargo = load.drops.getOrDefault(stop, Map.of());
    List<Block> blocks =
        new ArrayList<>(List.of(Block.text(Paragraph.Style.TITLE, title(day, load, stop))));
    load.visit(stop)
        .filter(any -> day.isTimed())
        .ifPresent(visit -> blocks.add(Block.text(Paragraph.Style.STRONG, times(visit))));
    Map<String, String> shared = sharedData(cargo.keySet());
    day.places.ifPresent(
        places -> shared.putAll(places.terms(places.place(name).orElse(0)).data()));
    shared.forEach(
        (key, value) -> blocks.add(Block.text(Paragraph.Style.PLAIN, key + ": " + value)));
    if (!cargo.isEmpty()) {
      if (load.drops.size() > 1) {
        blocks.add(new Block.Picture(new LoadPictures(day, load).stop(stop), 42));
      }
      blocks.add(table(cargo, shared.keySet()));
    }
    day.missing.stream()
        .filter(missing -> missing.stop().equals(name))
        .forEach(
            missing ->
                blocks.add(
                    Block.text(
                        Paragraph.Style.ALERT,
                        words.say(
                            "short", "what", day.amount(missing.item(), missing.quantity())))));
    day.calls
        .getOrDefault(name, Map.of())
        .forEach(
            (other, itsStop) -> {
              if (other.number != load.number) {
                blocks.add(
                    Block.text(
                        Paragraph.Style.PLAIN,
                        words.say(
                            "elsewhere",
                            "vehicle",
                            day.name(other),
                            "what",
                            other.drops.getOrDefault(itsStop, Map.of()).entrySet().stream()
                                .map(entry -> day.amount(entry.getKey(), entry.getValue()))
                                .collect(Collectors.joining("; ")))));
              }
            });
    notices.notices().stream()
        .filter(notice -> !notice.boxes().isEmpty() && stopOf(load, notice) == stop)
        .forEach(
            notice ->
                blocks.add(
                    Block.text(Paragraph.Style.ALERT, notices.about(notice, notice.boxes()))));
    blocks.add(
        new Block.Blanks(
            List.of(words.say("received-by"), words.say("signature"), words.say("at-time"))));
    return new Block.Group(blocks);
  }

  private String times(Timetable.Visit visit) {
    RoutingProblem places = day.places.orElseThrow();
    List<String> parts =
        new ArrayList<>(List.of(words.say("arrive", "time", day.time(visit.arrival()))));
    double wait = visit.begin() - visit.arrival();
    if (wait >= 0.5) {
      parts.add(
          words.say(
              "wait",
              "wait",
              places.usesClock()
                  ? words.say("minutes", "n", words.number(wait, 0))
                  : day.time(wait),
              "time",
              day.time(visit.begin())));
    }
    if (visit.leaving() > visit.begin()) {
      parts.add(words.say("leave", "time", day.time(visit.leaving())));
    }
    List<Window> windows = places.windows(places.place(visit.stop()).orElse(0));
    return String.join(", ", parts)
        + "."
        + (windows.equals(List.of(Window.ALWAYS))
            ? ""
            : " "
                + words.say(
                    "window",
                    "window",
                    windows.stream()
                        .map(
                            window ->
                                Double.isFinite(window.until())
                                    ? day.time(window.from()) + "–" + day.time(window.until())
                                    : words.say("window-from", "time", day.time(window.from())))
                        .collect(Collectors.joining(", "))));
  }

  /**
   * Returns the data that have one value at a stop, such as its address. Often only its first row
   * gives them.
   */
  private static Map<String, String> sharedData(Set<Item> items) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    items.forEach(
        item ->
            data(item)
                .forEach(
                    entry ->
                        values
                            .computeIfAbsent(entry.getKey(), key -> new HashSet<>())
                            .add(entry.getValue())));
    Map<String, String> shared = new LinkedHashMap<>();
    values.forEach(
        (key, all) -> {
          if (all.size() == 1) {
            shared.put(key, all.iterator().next());
          }
        });
    return shared;
  }

  private static Stream<Map.Entry<String, String>> data(Item item) {
    return item.data().entrySet().stream()
        .filter(
            entry ->
                !entry.getKey().equals(Day.NET_WEIGHT) && !entry.getKey().equals(Day.HANDLING));
  }

  private Block table(Map<Item, Integer> cargo, Set<String> shown) {
    List<List<Paragraph>> rows = new ArrayList<>();
    cargo.forEach(
        (item, count) ->
            rows.add(
                List.of(
                    Paragraph.Style.PLAIN.of(""),
                    Paragraph.Style.STRONG.of(words.number(count, 0) + " × " + day.article(item)),
                    Paragraph.Style.PLAIN.of(
                        Stream.concat(
                                day.contents(item).stream(),
                                data(item)
                                    .filter(entry -> !shown.contains(entry.getKey()))
                                    .map(entry -> entry.getKey() + ": " + entry.getValue()))
                            .collect(Collectors.joining("; "))),
                    Paragraph.Style.PLAIN.of(
                        item.weight() == 0 ? "" : words.weight(count * item.weight())))));
    return new Block.Table(
        List.of(
            Block.Column.TICK,
            Block.Column.of(words.say("head.cargo"), 3.5),
            Block.Column.of("", 4.5),
            day.weights("head.weight")),
        rows);
  }

  /**
   * Returns the break that is due on the way to a visit, by its index, or past the last on the way
   * home.
   */
  private Optional<Block> breakBefore(int index) {
    RoutingProblem places = day.places.orElseThrow();
    Timetable round = load.timetable.orElseThrow();
    List<Timetable.Visit> visits = round.visits();
    int from = index == 0 ? load.start : places.place(visits.get(index - 1).stop()).orElse(0);
    int to =
        index == visits.size()
            ? load.end.orElse(from)
            : places.place(visits.get(index).stop()).orElse(0);
    double rest =
        (index == visits.size() ? round.back() : visits.get(index).arrival())
            - (index == 0 ? round.departure() : visits.get(index - 1).leaving())
            - places.travelTime(from, to);
    return Optional.of(
            Block.text(
                Paragraph.Style.ALERT,
                words.say(
                    "break",
                    "lasts",
                    places.usesClock()
                        ? words.say("minutes", "n", words.number(rest, 0))
                        : day.time(rest),
                    "place",
                    day.depot(to))))
        .filter(any -> load.kind().breakLasts() > 0 && rest > load.kind().breakLasts() / 2);
  }
}
