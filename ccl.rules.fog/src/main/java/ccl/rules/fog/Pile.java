package ccl.rules.fog;

import ccl.api.rule.Box;
import ccl.api.rule.Load;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The boxes whose forces change when new ones join, and all that weighs on those, from the top
 * down.
 */
final class Pile {
  private long[] members = new long[16];
  private long[] seen = new long[16];
  private long visit;
  private int size;

  /**
   * Gathers the boxes from {@code first} up to {@code end}, what rests on them, and all beneath.
   */
  void gatherBeneath(Load load, int first, int end) {
    if (seen.length < load.size()) {
      members = new long[2 * load.size()];
      seen = new long[2 * load.size()];
    }
    visit++;
    size = 0;
    for (int i = first; i < end; i++) {
      add(load.box(i));
      addAll(load.restingOn(load.box(i)));
    }
    for (int i = 0; i < size; i++) {
      addAll(load.beneath(box(load, i)));
    }
  }

  /** Adds all that weighs on the boxes so far, and sorts them so that the highest is first. */
  void gatherAbove(Load load) {
    for (int i = 0; i < size; i++) {
      addAll(load.restingOn(box(load, i)));
    }
    Arrays.sort(members, 0, size);
  }

  int size() {
    return size;
  }

  Box box(Load load, int position) {
    return load.box((int) members[position]);
  }

  private void addAll(List<Box> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      add(boxes.get(i));
    }
  }

  private void add(Box box) {
    if (seen[box.index()] != visit) {
      seen[box.index()] = visit;
      members[size++] = ((long) -box.z() << 32) | box.index();
    }
  }

  /** Returns all of a finished load's boxes, from the top down. */
  static List<Box> fromTheTop(Load load) {
    return IntStream.range(0, load.size())
        .mapToObj(load::box)
        .sorted(Comparator.comparingInt(Box::z).reversed())
        .toList();
  }
}
