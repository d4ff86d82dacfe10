package ccl.core.change;

import ccl.api.rule.Region;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import ccl.core.change.Tuning.Pins;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.search.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds what a pinned box stands on, from the top down: as the earlier plan had it, or else from
 * boxes whose heights add up.
 */
final class Supports {
  private final Job job;
  private final Placer placer;
  private final Boxes boxes;
  private final EarlierPlaces earlier;
  private final FastRandom random;

  Supports(Job job, Placer placer, EarlierPlaces earlier, FastRandom random) {
    this.job = job;
    this.placer = placer;
    this.earlier = earlier;
    this.random = random;
    boxes = placer.boxes;
  }

  /**
   * Returns a load of the fixed boxes and their supports, none of which is movable. No rule has
   * seen it, and some box may still lack support.
   *
   * @param attempt 0 follows the earlier plan; later ones choose ever more freely, and heed guessed
   *     hints
   */
  FlatLoad build(FixedBoxes fixed, int attempt) {
    FlatLoad load = new FlatLoad(boxes);
    fixed.aboard().forEach(box -> placer.force(load, box, 0));
    fixed.pinned().forEach(box -> placer.force(load, box, need(box.place(), attempt)));
    int chosen = 0;
    for (int slot = load.first + fixed.aboard().size(); slot < load.size; slot++) {
      if (attempt < 2 || random.chance(0.5)) {
        addEarlier(load, slot, attempt);
      }
      while (load.spare[slot] < 0 && chosen++ < Pins.MOST_CHOSEN) {
        Packed box = choose(load, slot);
        if (box == null) {
          break;
        }
        placer.force(load, box, need(box.place(), attempt));
      }
    }
    load.movable = load.size;
    return load;
  }

  private long need(Region at, int attempt) {
    return attempt == 0
        ? job.guarantees.leastContact(at.baseArea())
        : Math.max(1, job.steering(0).leastContact(at.baseArea()));
  }

  private void addEarlier(FlatLoad load, int slot, int attempt) {
    Region over = Placer.regionAt(load, slot);
    for (int i = 0; over.z() > 0 && i < earlier.list.size(); i++) {
      Packed box = earlier.list.get(i);
      if (box.place().endZ() == over.z()
          && box.place().sharedArea(over) > 0
          && Placer.findLeft(load, box.item()) >= 0
          && placer.isFree(load, box.place())) {
        placer.force(load, box, need(box.place(), attempt));
      }
    }
  }

  private @Nullable Packed choose(FlatLoad load, int slot) {
    Packed over = Placer.boxAt(load, slot);
    int overKind = boxes.kindOf[load.boxAt[slot]];
    List<Region> solids =
        IntStream.range(0, load.size)
            .mapToObj(other -> Placer.regionAt(load, other))
            .filter(other -> other.z() < over.place().z() && other.sharedArea(over.place()) > 0)
            .toList();
    Packed best = null;
    double most = 0;
    Set<Integer> kinds = new HashSet<>();
    int start = random.below(load.leftCount);
    for (int i = 0; i < load.leftCount && kinds.size() < Pins.MOST_KINDS; i++) {
      int box = load.left[(start + i) % load.leftCount];
      Kind kind = boxes.shapeOf(box).kind;
      if (!kinds.add(boxes.kindOf[box])
          || !boxes.mayCarry(boxes.kindOf[box], overKind)
          || boxes.blocking.forbidsAbove(over.stop(), kind.stop)
          || !placer.isLightEnough(load, box)) {
        continue;
      }
      for (Pose pose : kind.poses) {
        double liking = random.next() * liking(over.place().z() - pose.dz(), pose, solids);
        for (Region at : placesUnder(over.place(), pose, solids)) {
          double score =
              liking * Math.sqrt((double) at.sharedArea(over.place())) * (1 + random.next());
          if (score > most && placer.isFree(load, at)) {
            most = score;
            best = new Packed(boxes.itemOf[box], kind.stop, at);
          }
        }
      }
    }
    return best;
  }

  private static double liking(int base, Pose pose, List<Region> solids) {
    if (base == 0 || solids.stream().anyMatch(solid -> solid.endZ() == base)) {
      return Pins.REACHING;
    }
    return base < 0 ? 0 : base % pose.dz() == 0 ? Pins.STACKING : 1;
  }

  /** Returns the places that are flush with a box above, or next to what is already under it. */
  private static List<Region> placesUnder(Region over, Pose pose, List<Region> solids) {
    Set<Integer> xs = new TreeSet<>(List.of(over.x(), Math.max(0, over.endX() - pose.dx())));
    Set<Integer> ys = new TreeSet<>(List.of(over.y(), Math.max(0, over.endY() - pose.dy())));
    for (Region solid : solids) {
      xs.addAll(List.of(solid.x(), solid.endX()));
      ys.addAll(List.of(solid.y(), solid.endY()));
    }
    return xs.stream()
        .flatMap(x -> ys.stream().map(y -> Placer.region(x, y, over.z() - pose.dz(), pose)))
        .toList();
  }
}
