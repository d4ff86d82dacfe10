package ccl.exact;

import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the optimum of a tiny textbook problem by trying every whole position of every box. */
final class Enumerator {
  private final List<Item> boxes = new ArrayList<>();
  private final List<int[]> placed = new ArrayList<>();
  private final Container container;
  private double best;

  private Enumerator(Problem problem) {
    container = problem.container();
    problem.items().forEach(item -> boxes.addAll(Collections.nCopies(item.quantity(), item)));
  }

  static double optimum(Problem problem) {
    Enumerator enumerator = new Enumerator(problem);
    enumerator.place(0, 0, 0);
    return enumerator.best;
  }

  private void place(int next, double volume, double weight) {
    best = Math.max(best, volume);
    if (volume + boxes.stream().skip(next).mapToDouble(Item::volume).sum() <= best) {
      return;
    }
    Item box = boxes.get(next);
    for (int[] size :
        weight + box.weight() <= container.maxWeight() ? poses(box) : List.<int[]>of()) {
      for (int x = 0; x + size[0] <= container.length(); x++) {
        for (int y = 0; y + size[1] <= container.width(); y++) {
          for (int z = 0; z + size[2] <= container.height(); z++) {
            int[] at = {x, y, z, x + size[0], y + size[1], z + size[2]};
            if (placed.stream()
                .allMatch(
                    other ->
                        IntStream.range(0, 3)
                            .anyMatch(
                                axis ->
                                    at[axis] >= other[axis + 3] || other[axis] >= at[axis + 3]))) {
              placed.add(at);
              place(next + 1, volume + box.volume(), weight + box.weight());
              placed.remove(placed.size() - 1);
            }
          }
        }
      }
    }
    place(next + 1, volume, weight);
  }

  private static List<int[]> poses(Item box) {
    int length = (int) box.length();
    int width = (int) box.width();
    int height = (int) box.height();
    Map<Dimension, int[]> upright =
        Map.of(
            Dimension.HEIGHT,
            new int[] {length, width, height},
            Dimension.WIDTH,
            new int[] {length, height, width},
            Dimension.LENGTH,
            new int[] {width, height, length});
    return box.vertical().stream()
        .map(upright::get)
        .flatMap(
            size ->
                box.turn()
                    ? Stream.of(size, new int[] {size[1], size[0], size[2]})
                    : Stream.of(size))
        .toList();
  }
}
