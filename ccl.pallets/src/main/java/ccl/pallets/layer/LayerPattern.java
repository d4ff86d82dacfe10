package ccl.pallets.layer;

import java.util.Comparator;
import java.util.List;

/**
 * How like boxes lie in the layers of a pallet, by turns.
 *
 * @param first the lowest layer; empty if no box fits
 * @param second its mirror image where that bonds with it, and else the same
 */
public record LayerPattern(List<Rectangle> first, List<Rectangle> second) {
  static final Comparator<Rectangle> IN_ROWS =
      Comparator.comparingInt(Rectangle::x).thenComparingInt(Rectangle::y);

  /** A box that has more of its base than this on one other binds nothing. */
  private static final double ON_ONE = 0.9;

  /** The most pairs of boxes that are compared in search of a bond. */
  private static final long MOST_PAIRS = 3_000_000;

  /** More boxes than this in a layer are not laid in one. */
  private static final long MOST_IN_LAYER = 20_000;

  private static final LayerPattern NONE = new LayerPattern(List.of(), List.of());

  /**
   * Returns the fullest pattern that interlocks best.
   *
   * @param support the share of each base that must rest on the layer below
   */
  public static LayerPattern of(Rectangle room, int boxX, int boxY, boolean turns, double support) {
    if (room.area() / ((long) boxX * boxY) > MOST_IN_LAYER) {
      return NONE;
    }
    List<List<Rectangle>> layers = Pinwheels.in(room, boxX, boxY, turns);
    if (layers.isEmpty()) {
      return NONE;
    }
    LayerPattern best = new LayerPattern(layers.get(0), layers.get(0));
    int mostBound = 0;
    long pairs = 0;
    for (List<Rectangle> layer : layers) {
      for (int mirror = 1; mirror < 4; mirror++) {
        pairs += (long) layer.size() * layer.size();
        if (pairs > MOST_PAIRS) {
          return best;
        }
        List<Rectangle> image = mirrored(layer, (mirror & 1) > 0, (mirror & 2) > 0);
        int bound = bound(layer, image, support);
        if (bound > mostBound) {
          mostBound = bound;
          best = new LayerPattern(layer, image);
        }
      }
    }
    return best;
  }

  private static List<Rectangle> mirrored(List<Rectangle> layer, boolean inX, boolean inY) {
    Rectangle all = layer.stream().reduce(Rectangle::around).orElseThrow();
    return layer.stream()
        .map(
            box ->
                new Rectangle(
                    inX ? all.x() + (all.endX() - box.endX()) : box.x(),
                    inY ? all.y() + (all.endY() - box.endY()) : box.y(),
                    box.dx(),
                    box.dy()))
        .sorted(IN_ROWS)
        .toList();
  }

  /** Returns how many boxes of the upper layer bind others, or 0 if one lacks support. */
  private static int bound(List<Rectangle> lower, List<Rectangle> upper, double support) {
    int bound = 0;
    for (Rectangle box : upper) {
      long contact = 0;
      long largest = 0;
      for (Rectangle under : lower) {
        long shared = box.sharedArea(under);
        contact += shared;
        largest = Math.max(largest, shared);
      }
      if (contact < support * (double) box.area()) {
        return 0;
      }
      bound += largest < ON_ONE * (double) contact ? 1 : 0;
    }
    return bound;
  }

  /** Returns the boxes in a layer. */
  public int size() {
    return first.size();
  }

  /** Returns a layer by its number, from 0. */
  public List<Rectangle> layer(int number) {
    return number % 2 == 0 ? first : second;
  }

  /** Returns the same layer over and over, with each box straight on another. */
  public LayerPattern inColumns() {
    return new LayerPattern(first, first);
  }
}
