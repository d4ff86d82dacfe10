package ccl.pallets.stack;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An item, with what stacking needs to know of it. There is one for each item. */
final class Article {
  /**
   * The order of stacking, with fragile ones last. It does not depend on that of the order's rows.
   */
  static final Comparator<Article> DENSEST_FIRST =
      Comparator.comparing((Article article) -> article.fragile)
          .thenComparingDouble(article -> -article.density())
          .thenComparingDouble(article -> -article.volume)
          .thenComparing(article -> article.item.id());

  /** The extents of a carton with one of its sides up, before it is turned. */
  record Pose(int dx, int dy, int dz) {}

  final Item item;
  final double volume;
  final boolean fragile;

  /** With its own height up first. */
  final List<Pose> poses;

  private final double maxLoad;
  private final double maxPressure;

  Article(Item item, PalletRules rules) {
    this.item = item;
    int length = Numbers.toTicks(item.length());
    int width = Numbers.toTicks(item.width());
    int height = Numbers.toTicks(item.height());
    volume = (double) length * width * height;
    List<Pose> all = new ArrayList<>();
    for (Dimension up : item.vertical()) {
      all.add(
          0,
          switch (up) {
            case LENGTH -> new Pose(width, height, length);
            case WIDTH -> new Pose(length, height, width);
            case HEIGHT -> new Pose(length, width, height);
          });
    }
    poses = all.stream().distinct().toList();
    fragile = rules.isFragile(item);
    maxLoad = rules.maxLoad(item);
    maxPressure = rules.maxPressure(item) / Numbers.TICKS / Numbers.TICKS;
  }

  double density() {
    return item.weight() / volume;
  }

  /** Returns the most weight on a squared tick of a top of this area, spread evenly. */
  double strength(long area) {
    return Math.min(maxPressure, maxLoad / (double) area);
  }

  /** Returns its poses, and each turned where it may turn. */
  List<Pose> turnedPoses() {
    List<Pose> all = new ArrayList<>(poses);
    if (item.turn()) {
      poses.forEach(pose -> all.add(new Pose(pose.dy, pose.dx, pose.dz)));
    }
    return all.stream().distinct().toList();
  }
}
