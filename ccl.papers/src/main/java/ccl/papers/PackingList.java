package ccl.papers;

import ccl.api.Item;
import ccl.api.WeightUnit;
import ccl.api.pallets.BuiltPallet;
import ccl.papers.layout.Block;
import ccl.papers.layout.Paper;
import ccl.papers.layout.Paragraph;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The clerk's paper: a vehicle's goods by article, with net and gross weights, and its gross mass.
 */
final class PackingList {
  private final Day day;
  private final Phrases words;

  /**
   * By article and size: the boxes, their net weight, which is not a number if one lacks it, and
   * their gross weight.
   */
  private final Map<List<String>, Sum> articles = new LinkedHashMap<>();

  private record Sum(int count, double net, double gross) {
    Sum plus(Sum other) {
      return new Sum(count + other.count, net + other.net, gross + other.gross);
    }
  }

  private Sum decks = new Sum(0, 0, 0);

  private PackingList(Day day) {
    this.day = day;
    words = day.words;
  }

  static Paper of(Day day, Truckload load) {
    PackingList list = new PackingList(day);
    load.cargo()
        .forEach(
            (item, count) -> {
              BuiltPallet pallet = day.pallets.get(item.id());
              if (pallet == null) {
                list.add(item, count);
              } else {
                Day.cartons(pallet).forEach((carton, each) -> list.add(carton, count * each));
                list.decks = list.decks.plus(new Sum(count, 0, count * pallet.pallet().tare()));
              }
            });
    return day.paper("packing", load, list.blocks(load.problem.container().kind().tare()));
  }

  private void add(Item item, int count) {
    String net = item.data().getOrDefault(Day.NET_WEIGHT, "");
    articles.merge(
        List.of(day.article(item), words.sizes(item, day.units)),
        new Sum(
            count,
            net.matches("\\d{1,15}(\\.\\d+)?") ? count * Double.parseDouble(net) : Double.NaN,
            count * item.weight()),
        Sum::plus);
  }

  private List<Block> blocks(double tare) {
    List<List<Paragraph>> rows = new ArrayList<>();
    articles.forEach(
        (key, sum) -> rows.add(row(Paragraph.Style.PLAIN, key.get(0), key.get(1), sum)));
    Sum goods = articles.values().stream().reduce(new Sum(0, 0, 0), Sum::plus);
    if (decks.count > 0) {
      rows.add(
          row(
              Paragraph.Style.PLAIN,
              words.say("empty-pallets"),
              "",
              new Sum(decks.count, Double.NaN, decks.gross)));
    }
    double gross = goods.gross + decks.gross;
    rows.add(
        row(
            Paragraph.Style.STRONG,
            words.say("total"),
            "",
            new Sum(goods.count, goods.net, gross)));
    rows.add(
        row(
            Paragraph.Style.PLAIN,
            words.say("tare"),
            "",
            new Sum(0, Double.NaN, tare > 0 ? tare : Double.NaN)));
    rows.add(
        row(
            Paragraph.Style.STRONG,
            words.say("gross-mass"),
            "",
            new Sum(0, Double.NaN, tare > 0 ? gross + tare : Double.NaN)));
    Block table =
        new Block.Table(
            List.of(
                Block.Column.of(words.say("head.article"), 4),
                Block.Column.of(words.say("head.size", "unit", day.units.length().symbol()), 2.3),
                Block.Column.ofNumbers(words.say("head.count")),
                day.weights("head.net"),
                day.weights("head.gross")),
            rows);
    return tare > 0
        ? List.of(table)
        : List.of(table, Block.text(Paragraph.Style.QUIET, words.say("no-tare")));
  }

  private List<Paragraph> row(Paragraph.Style style, String name, String size, Sum sum) {
    return Stream.of(
            name,
            size,
            sum.count == 0 ? "" : words.number(sum.count, 0),
            weight(sum.net),
            weight(sum.gross))
        .map(style::of)
        .toList();
  }

  /** A column that is added up keeps one decimal. */
  private String weight(double weight) {
    return Double.isNaN(weight)
        ? ""
        : words.number(weight, day.units.weight() == WeightUnit.T ? 3 : 1);
  }
}
