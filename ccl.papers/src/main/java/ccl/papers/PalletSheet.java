package ccl.papers;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.pallets.BuiltPallet;
import ccl.papers.layout.Block;
import ccl.papers.layout.Figure;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.papers.layout.Shape;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper from which one kind of pallet is built: its articles, and each pattern of layer from
 * above.
 */
final class PalletSheet {
  private static final double SIDE = 300;
  private static final double BORDER = 8;
  private static final double SMALLEST_TEXT = 5;

  private final Day day;
  private final Phrases words;
  private final BuiltPallet kind;
  private final Map<Item, Integer> cartons;
  private final List<Item> articles;
  private final Map<String, Integer> ranks = new HashMap<>();
  private final List<Layer> layers;
  private final double scale;

  private PalletSheet(Day day, BuiltPallet kind) {
    this.day = day;
    this.kind = kind;
    words = day.words;
    cartons = Day.cartons(kind);
    articles = List.copyOf(cartons.keySet());
    articles.forEach(item -> ranks.put(item.id(), ranks.size()));
    layers = Layer.of(kind.plan().placements());
    scale = SIDE / Math.max(space().length(), space().width());
  }

  /** Returns what a pallet's name begins with, such as P3. */
  static String key(String name) {
    return name.split(" ", 2)[0];
  }

  static Paper of(Day day, BuiltPallet kind) {
    List<Truckload> loads =
        day.calls.getOrDefault(kind.stop(), Map.of()).keySet().stream()
            .filter(
                load ->
                    load.cargo().keySet().stream().anyMatch(item -> item.id().equals(kind.name())))
            .toList();
    String vehicles =
        loads.stream().map(load -> " · " + day.name(load)).collect(Collectors.joining());
    return new Paper(
        "pallets",
        loads.stream().map(load -> load.number).collect(Collectors.toSet()),
        key(kind.name()),
        day.words.say("paper.pallets"),
        key(kind.name()) + vehicles,
        new PalletSheet(day, kind).blocks());
  }

  private Container space() {
    return kind.plan().problem().container();
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.text(
            Paragraph.Style.TITLE,
            words.name(kind.name()) + ": " + words.say("build", "n", kind.count())));
    if (!kind.plan().faults().isEmpty()) {
      blocks.add(Block.text(Paragraph.Style.ALERT, words.say("not-valid")));
    }
    blocks.add(
        Block.text(
            Paragraph.Style.PLAIN,
            words.say(
                "pallet-totals",
                "stop",
                day.stop(kind.stop()),
                "cartons",
                words.count("cartons", kind.plan().placements().size()),
                "height",
                words.length(kind.height(), day.units),
                "weight",
                words.weight(kind.weight(), day.units))));
    day.missing.stream()
        .filter(missing -> missing.item().id().equals(kind.name()))
        .forEach(
            missing ->
                blocks.add(
                    Block.text(
                        Paragraph.Style.ALERT,
                        words.say("left-behind")
                            + ": "
                            + words.count("pallets", missing.quantity()))));
    blocks.add(
        new Block.Table(
            List.of(
                Block.Column.of(words.say("head.key"), 0.8),
                Block.Column.of(words.say("head.article"), 4),
                Block.Column.of(words.say("head.size", "unit", day.units.length().symbol()), 2.3),
                day.weights("head.weight"),
                Block.Column.ofNumbers(words.say("head.count"))),
            articles.stream()
                .map(
                    item ->
                        Day.row(
                            letters(rank(item.id())),
                            day.article(item) + day.mark(item).map(mark -> ", " + mark).orElse(""),
                            words.sizes(item, day.units),
                            words.weight(item.weight()),
                            String.valueOf(cartons.get(item))))
                .toList()));
    blocks.add(
        Block.text(
            Paragraph.Style.QUIET,
            words.say("how-to-build")
                + (layers.stream().allMatch(Layer::isLevel)
                    ? ""
                    : " " + words.say("heights", "unit", day.units.length().symbol()))));
    List<Figure> figures =
        new ArrayList<>(Layer.patterns(layers).stream().map(this::layer).toList());
    figures.add(finished());
    blocks.add(new Block.Gallery(figures));
    return blocks;
  }

  private int rank(String id) {
    return ranks.getOrDefault(id, 0);
  }

  /** A, B … Z, AA: letters, since numbers stand for stops and layers. */
  private static String letters(int rank) {
    return (rank < 26 ? "" : letters(rank / 26 - 1)) + (char) ('A' + rank % 26);
  }

  private Shape.Area fromAbove(Placement box, int fill, int edge) {
    return new Shape.Area(
        BORDER + box.x() * scale,
        BORDER + (space().width() - box.y() - box.dy()) * scale,
        box.dx() * scale,
        box.dy() * scale,
        fill,
        edge,
        ranks.containsKey(box.item()) && articles.get(rank(box.item())).isCylinder());
  }

  private Figure layer(List<Integer> numbers) {
    Layer layer = layers.get(numbers.get(0) - 1);
    List<Shape> shapes = new ArrayList<>();
    if (numbers.get(0) > 1) {
      layers
          .get(numbers.get(0) - 2)
          .cartons()
          .forEach(box -> shapes.add(fromAbove(box, Shape.NONE, 0xc4cad3)));
    }
    Map<Integer, Integer> counts = new TreeMap<>();
    for (Placement box : layer.cartons()) {
      int rank = rank(box.item());
      counts.merge(rank, 1, Integer::sum);
      Shape.Area area = fromAbove(box, Truckload.colour(rank), Shape.BLACK);
      shapes.add(area);
      label(
          shapes,
          area,
          letters(rank) + (box.dz() == articles.get(rank).height() ? "" : "*"),
          layer.isLevel() ? "" : words.size(box.z(), day.units));
    }
    Pallet pallet = kind.pallet();
    Shape.Area deck =
        fromAbove(
            new Placement(
                "", pallet.overhang(), pallet.overhang(), 0, pallet.length(), pallet.width(), 0),
            Shape.NONE,
            Shape.NONE);
    double[] xs = {deck.x(), deck.x() + deck.width(), deck.x() + deck.width(), deck.x()};
    double[] ys = {deck.y(), deck.y(), deck.y() + deck.height(), deck.y() + deck.height()};
    IntStream.range(0, 4)
        .forEach(
            i ->
                shapes.add(
                    new Shape.Stroke(
                        xs[i], ys[i], xs[(i + 1) % 4], ys[(i + 1) % 4], Shape.BLACK, 0.8, true)));
    shapes.add(
        new Shape.Area(xs[3] - BORDER + 1, ys[3] - 1, BORDER, BORDER, Shape.BLACK, Shape.NONE));
    return new Figure(
        words.numbered("layers", numbers)
            + ": "
            + counts.entrySet().stream()
                .map(entry -> entry.getValue() + "\u00A0" + letters(entry.getKey()))
                .collect(Collectors.joining(", ")),
        2 * BORDER + space().length() * scale,
        2 * BORDER + space().width() * scale,
        shapes);
  }

  private static void label(List<Shape> shapes, Shape.Area area, String key, String height) {
    double size =
        Math.min(
            18,
            Math.min(
                area.width() / (0.8 * key.length()), area.height() / (height.isEmpty() ? 1.2 : 2)));
    double x = area.x() + area.width() / 2;
    double y = area.y() + area.height() / 2;
    if (size >= SMALLEST_TEXT) {
      shapes.add(
          Shape.Label.centred(
              x, y - (height.isEmpty() ? 0 : 0.35 * size), key, size, Shape.BLACK, true));
      if (!height.isEmpty()) {
        shapes.add(
            Shape.Label.centred(
                x,
                y + 0.55 * size,
                height,
                Math.min(0.65 * size, area.width() / (0.6 * height.length())),
                Shape.BLACK,
                false));
      }
    }
  }

  /** The whole pallet from the side, in the room of one layer's drawing. */
  private Figure finished() {
    double height = space().width() * scale;
    double small = Math.min(scale, height / kind.height());
    Pallet pallet = kind.pallet();
    List<Shape> shapes =
        new ArrayList<>(
            List.of(
                new Shape.Area(
                    BORDER + pallet.overhang() * small,
                    BORDER + height - pallet.deck() * small,
                    pallet.length() * small,
                    pallet.deck() * small,
                    0xc49a62,
                    Shape.BLACK)));
    kind.plan().placements().stream()
        .sorted(Comparator.comparingDouble(box -> -box.y()))
        .forEach(
            box ->
                shapes.add(
                    new Shape.Area(
                        BORDER + box.x() * small,
                        BORDER + height - (pallet.deck() + box.z() + box.dz()) * small,
                        box.dx() * small,
                        box.dz() * small,
                        Truckload.colour(rank(box.item())),
                        Shape.BLACK)));
    return new Figure(
        words.say("finished"), 2 * BORDER + space().length() * scale, 2 * BORDER + height, shapes);
  }
}
