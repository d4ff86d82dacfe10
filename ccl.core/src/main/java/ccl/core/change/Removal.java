package ccl.core.change;

import ccl.api.rule.Region;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import ccl.core.change.Tuning.Removing;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.Marks;
import ccl.core.ruin.BoxRemover;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The first half of a step of {@link Mending}: takes movable boxes out of a load. */
final class Removal {
  private final Placer placer;
  private final Boxes boxes;
  private final EarlierPlaces earlier;
  private final FastRandom random;
  private final BoxRemover remover;
  private final Marks marks;

  Removal(Placer placer, EarlierPlaces earlier, FastRandom random) {
    this.placer = placer;
    this.earlier = earlier;
    this.random = random;
    boxes = placer.boxes;
    remover = new BoxRemover(boxes, random);
    marks = new Marks(boxes);
  }

  /** Returns the movable slots whose boxes are not in an earlier place. */
  int[] elsewhere(FlatLoad load) {
    return IntStream.range(load.movable, load.size)
        .filter(slot -> !earlier.contains(Placer.boxAt(load, slot)))
        .toArray();
  }

  /** Makes room, and returns the box that it is for, or -1. */
  int forLoading(FlatLoad load, float[] urgencies, boolean weighed) {
    if (load.size == load.movable) {
      return -1;
    }
    if ((load.leftCount > 0 || weighed) && random.chance(Removing.SHIFT)) {
      return shiftRear(load);
    }
    int favoured =
        load.leftCount > 0 && random.chance(Removing.EVICT) ? remover.evict(load, urgencies) : -1;
    return favoured >= 0 ? favoured : remover.ruin(load);
  }

  /**
   * Takes out boxes that have moved or are new, so that they may find better places. Returns -1.
   */
  int forKeeping(FlatLoad load) {
    int[] elsewhere = elsewhere(load);
    if (elsewhere.length == 0) {
      return -1;
    }
    int slot = elsewhere[random.below(elsewhere.length)];
    Packed box = Placer.boxAt(load, slot);
    marks.add(slot);
    if (random.chance(Removing.RETURN)) {
      markEarlierPlace(load, box.item());
    }
    IntStream.of(elsewhere)
        .boxed()
        .sorted(
            Comparator.comparingLong(other -> distance(box.place(), Placer.regionAt(load, other))))
        .limit(random.below(Removing.MOST))
        .forEach(marks::add);
    marks.takeOut(load);
    return -1;
  }

  private static long distance(Region a, Region b) {
    return (long) Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) + Math.abs(a.z() - b.z());
  }

  /** Marks what stands in one of an item's earlier places. */
  private void markEarlierPlace(FlatLoad load, int item) {
    Set<Packed> present = new HashSet<>(Placer.boxesOf(load));
    List<Packed> vacant =
        earlier.list.stream().filter(box -> box.item() == item && !present.contains(box)).toList();
    if (!vacant.isEmpty()) {
      Region place = vacant.get(random.below(vacant.size())).place();
      marks.addWhere(load, slot -> Placer.overlaps(load, slot, place));
    }
  }

  /**
   * Moves the boxes behind a line toward the door, as they stand: by the length of a box that is
   * left, or either way by chance.
   */
  private int shiftRear(FlatLoad load) {
    int favoured = load.leftCount > 0 ? load.left[random.below(load.leftCount)] : -1;
    Pose[] poses = boxes.shapeOf(favoured >= 0 ? favoured : random.below(boxes.count)).poses;
    int by = poses[random.below(poses.length)].dx() * (favoured < 0 && random.chance(0.5) ? -1 : 1);
    int line = Placer.regionAt(load, load.movable + random.below(load.size - load.movable)).x();
    int stop =
        favoured >= 0 && boxes.blocking.isLengthwise() && random.chance(0.5)
            ? boxes.shapeOf(favoured).kind.stop
            : 0;
    List<Packed> shifted = new ArrayList<>();
    for (int slot = load.movable; slot < load.size; slot++) {
      Packed box = Placer.boxAt(load, slot);
      Region at = box.place();
      if (stop > 0 ? box.stop() < stop : at.x() >= line) {
        marks.add(slot);
        shifted.add(
            new Packed(
                box.item(),
                box.stop(),
                Placer.region(at.x() + by, at.y(), at.z(), EarlierPlaces.poseOf(at))));
      }
    }
    marks.takeOut(load);
    placer.view.forget();
    shifted.sort(Comparator.comparingInt(box -> box.place().z()));
    shifted.forEach(box -> placer.tryAt(load, box));
    return favoured;
  }
}
