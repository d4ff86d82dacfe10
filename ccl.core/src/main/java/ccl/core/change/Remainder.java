package ccl.core.change;

import ccl.api.rule.Direction;
import ccl.api.rule.Region;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Has the usual search load what is left, in the room that some boxes leave. It sees them only as
 * obstacles, so its load is a proposal that the rules have yet to see with them.
 */
final class Remainder {
  /** With more boxes than this, one obstacle stands for all. */
  private static final int MOST_OBSTACLES = 600;

  private Remainder() {}

  /**
   * Returns the boxes that it adds, in loading order.
   *
   * @param loaded those of the boxes that come in before any other
   */
  static List<Packed> of(
      Job job,
      List<Packed> boxes,
      Set<Packed> loaded,
      double share,
      Function<Job, Packing> search) {
    Cargo all = job.cargo;
    int[] counts = all.counts();
    int[] kindOf = all.kindsOfItems();
    double weight = 0;
    for (Packed box : boxes) {
      counts[box.item()]--;
      weight += all.kinds[kindOf[box.item()]].weight;
    }
    double[] worths = all.worth == all.volume ? null : all.worths();
    Hold hold = all.hold;
    boolean byRear = job.guarantees.openSides().stream().allMatch(Direction.REAR::equals);
    List<Region> obstacles = new ArrayList<>(hold.obstacles());
    obstacles.addAll(obstacles(boxes, box -> byRear && loaded.contains(box)));
    Cargo rest =
        new Cargo(
                new Hold(
                    hold.container(),
                    hold.inside(),
                    hold.doorWidth(),
                    hold.doorHeight(),
                    hold.payload() - weight,
                    obstacles,
                    hold.shelves(),
                    job.cargo.hold.kind()),
                all.items,
                all.kinds)
            .part(counts, worths);
    if (rest.boxes == 0) {
      return List.of();
    }
    Job part = job.part(boxes.isEmpty() ? all : rest, job.clock.share(share), false);
    Packing load = search.apply(part);
    if (boxes.isEmpty()) {
      part.proof().ifPresent(job::refute);
    }
    return part.inLoadingOrder(load.boxes().isEmpty() ? part.nearest() : load);
  }

  /**
   * Each reaches down to the floor, and to the cab if nothing can be loaded in front of its box.
   */
  private static List<Region> obstacles(List<Packed> boxes, Predicate<Packed> closesFront) {
    if (boxes.size() > MOST_OBSTACLES) {
      return List.of(
          new Region(
              0,
              0,
              0,
              most(boxes, Region::endX),
              most(boxes, Region::endY),
              most(boxes, Region::endZ)));
    }
    List<Region> all =
        boxes.stream()
            .map(
                box ->
                    new Region(
                        closesFront.test(box) ? 0 : box.place().x(),
                        box.place().y(),
                        0,
                        box.place().endX(),
                        box.place().endY(),
                        box.place().endZ()))
            .distinct()
            .toList();
    return all.stream()
        .filter(
            one ->
                all.stream()
                    .noneMatch(
                        other ->
                            !other.equals(one)
                                && other.endZ() >= one.endZ()
                                && other.sharedArea(one) == one.baseArea()))
        .toList();
  }

  private static int most(List<Packed> boxes, ToIntFunction<Region> end) {
    return boxes.stream().map(Packed::place).mapToInt(end).max().orElseThrow();
  }
}
