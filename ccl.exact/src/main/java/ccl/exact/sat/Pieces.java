package ccl.exact.sat;

import static ccl.api.Numbers.toTicks;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Obstacle;
import ccl.api.Problem;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A problem's boxes and obstacles in whole steps of a grid, which divides every size. */
final class Pieces {
  /** An extent along each axis. */
  record Size(long x, long y, long z) {
    long along(int axis) {
      return axis == 0 ? x : axis == 1 ? y : z;
    }
  }

  /** One box. {@code twin} says that it and the one before can swap places. */
  record Piece(int item, Item of, List<Size> poses, boolean twin) {}

  record Fixture(Size at, Size size, boolean standable) {}

  final List<Piece> boxes = new ArrayList<>();
  final List<Fixture> obstacles = new ArrayList<>();
  final Size room;

  /** Whether the grid is as fine as positions can be, along x and y. */
  final boolean finest;

  /** Ticks in one step, along each axis. */
  private final long[] steps = new long[3];

  /** Takes how many times finer than needed the grid is along x and y, at most. */
  Pieces(Problem problem, Hints hints, int refinement) {
    Container container = problem.container();
    List<List<Size>> poses = problem.items().stream().map(item -> poses(item, container)).toList();
    List<Size> all = new ArrayList<>(poses.stream().flatMap(List::stream).toList());
    container.obstacles().forEach(o -> all.addAll(List.of(ticks(o.x(), o.y(), o.z()), sizeOf(o))));
    all.addAll(
        Distances.lengths(
            hints,
            problem.items().size(),
            ticks(container.length(), container.width(), container.height())));
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      long common =
          all.stream()
              .map(size -> BigInteger.valueOf(size.along(along)))
              .reduce(BigInteger.ZERO, BigInteger::gcd)
              .longValue();
      steps[axis] =
          common
              / LongStream.rangeClosed(1, axis == 2 ? 1 : refinement)
                  .filter(parts -> common % parts == 0)
                  .max()
                  .orElse(1);
    }
    finest = steps[0] == 1 && steps[1] == 1;
    room = inSteps(ticks(container.length(), container.width(), container.height()));
    container
        .obstacles()
        .forEach(
            o ->
                obstacles.add(
                    new Fixture(
                        inSteps(ticks(o.x(), o.y(), o.z())), inSteps(sizeOf(o)), o.standable())));
    List<Item> items = problem.items();
    Piece last = null;
    for (int item :
        IntStream.range(0, items.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer i) -> -items.get(i).volume())
                    .thenComparing(i -> traits(items.get(i))))
            .toList()) {
      for (int copy = 0; copy < items.get(item).quantity(); copy++) {
        boolean twin =
            last != null
                && traits(last.of).equals(traits(items.get(item)))
                && areAlike(hints, last.item, item, items.size());
        last =
            new Piece(
                item, items.get(item), poses.get(item).stream().map(this::inSteps).toList(), twin);
        boxes.add(last);
      }
    }
  }

  /** A rule may tell two like items apart by their ids. */
  private static boolean areAlike(Hints hints, int a, int b, int items) {
    Hints.Stacking stacking = hints.stacking().orElse((under, over) -> true);
    Hints.Gaps gaps = hints.gaps().orElse((item, other) -> Gap.NONE);
    return hints.keepOut().map(regions -> regions.apply(a).equals(regions.apply(b))).orElse(true)
        && IntStream.range(0, items)
            .allMatch(
                other ->
                    stacking.mayCarry(a, other) == stacking.mayCarry(b, other)
                        && stacking.mayCarry(other, a) == stacking.mayCarry(other, b)
                        && gaps.between(a, other).equals(gaps.between(b, other)));
  }

  /** Returns all that tells an item's boxes from another's. */
  private static String traits(Item item) {
    return List.of(
            item.stop(),
            item.length(),
            item.width(),
            item.height(),
            item.weight(),
            item.value(),
            item.vertical(),
            item.turn(),
            new TreeMap<>(item.attributes()))
        .toString();
  }

  private static List<Size> poses(Item item, Container container) {
    Door door = container.door().orElse(new Door(container.width(), container.height()));
    Size most =
        ticks(
            container.length(),
            Math.min(container.width(), door.width()),
            Math.min(container.height(), door.height()));
    return item.vertical().stream()
        .map(
            up ->
                switch (up) {
                  case LENGTH -> ticks(item.width(), item.height(), item.length());
                  case WIDTH -> ticks(item.length(), item.height(), item.width());
                  case HEIGHT -> ticks(item.length(), item.width(), item.height());
                })
        .flatMap(
            size ->
                item.turn() ? Stream.of(size, new Size(size.y, size.x, size.z)) : Stream.of(size))
        .filter(size -> size.x <= most.x && size.y <= most.y && size.z <= most.z)
        .distinct()
        .toList();
  }

  /** One that is not standable is a tick taller, so that no box touches its top. */
  private static Size sizeOf(Obstacle o) {
    return new Size(
        toTicks(o.length()), toTicks(o.width()), toTicks(o.height()) + (o.standable() ? 0L : 1L));
  }

  private static Size ticks(double x, double y, double z) {
    return new Size(toTicks(x), toTicks(y), toTicks(z));
  }

  Size inSteps(Size ticks) {
    return new Size(ticks.x / steps[0], ticks.y / steps[1], ticks.z / steps[2]);
  }

  double length(int axis, long count) {
    return Numbers.fromTicks(count * steps[axis]);
  }

  long steps(int axis, double length) {
    return toTicks(length) / steps[axis];
  }
}
