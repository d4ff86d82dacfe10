package ccl.core.change;

import ccl.api.ItemSet;
import ccl.api.Violation;
import ccl.api.internal.cargo.Priorities;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.search.Job;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best load so far that has the fixed boxes and has passed the audit. A complete one beats all
 * others; then come the urgent boxes, then worth and places kept, and last the preferences.
 */
final class BestLoad {
  /** Each round takes out the boxes that the audit blames, which may leave others unsupported. */
  private static final int MOST_ROUNDS = 30;

  /** Losses that differ by less than this are the same but for rounding. */
  private static final double SAME = 1e-9;

  private final Job job;
  private final FixedBoxes fixed;
  private final EarlierPlaces earlier;
  private final WayIn wayIn;
  private final int[] kindOf;
  private final int[] free;
  private final Priorities priorities;
  private final List<ItemSet> sets;

  private @Nullable List<Packed> load;
  private double loss = Double.POSITIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;

  BestLoad(Job job, FixedBoxes fixed, EarlierPlaces earlier) {
    this.job = job;
    this.fixed = fixed;
    this.earlier = earlier;
    wayIn = new WayIn(fixed.aboard(), job.guarantees.openSides());
    kindOf = job.cargo.kindsOfItems();
    priorities = new Priorities(job.cargo.items);
    sets = ItemSet.in(job.cargo.items);
    free = job.cargo.counts();
    fixed.all().forEach(box -> free[box.item()]--);
  }

  /** Returns it in loading order. */
  Optional<List<Packed>> load() {
    return Optional.ofNullable(load);
  }

  boolean isComplete() {
    return load != null && load.size() == job.cargo.boxes;
  }

  /** Returns whether a load, with its fixed boxes, would be better if it were valid. */
  boolean isBeatenBy(List<Packed> boxes) {
    boolean complete = boxes.size() == job.cargo.boxes;
    if (complete != isComplete()) {
      return complete;
    }
    int urgency =
        load == null || priorities.ranks() == 1
            ? 0
            : priorities.compareUrgent(counts(boxes), counts(load));
    if (urgency != 0) {
      return urgency > 0;
    }
    double its = lossOf(boxes);
    return its < loss - SAME || (complete && its < loss + SAME && costOf(boxes) < cost - SAME);
  }

  /**
   * Keeps what is valid of a load, if that is the best so far.
   *
   * @return whether no single box of it was at fault
   */
  boolean offer(List<Packed> boxes) {
    List<Packed> others = loadable(fixed.others(boxes));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Packed> ordered = fixed.inLoadingOrder(job, inWholeStops(inWholeSets(others)));
      List<Violation> faults = job.audit(ordered);
      if (faults.isEmpty() && isBeatenBy(ordered)) {
        load = ordered;
        loss = lossOf(ordered);
        cost = costOf(ordered);
      }
      Set<Packed> blamed =
          faults.stream()
              .filter(fault -> fault.step() > 0)
              .map(fault -> ordered.get(fault.step() - 1))
              .collect(Collectors.toSet());
      List<Packed> rest = others.stream().filter(box -> !blamed.contains(box)).toList();
      if (rest.size() == others.size()) {
        return round == 0 && blamed.isEmpty();
      }
      others = rest;
    }
    return false;
  }

  /** Returns whether a load is valid just as it is. */
  boolean accepts(List<Packed> boxes) {
    List<Packed> others = fixed.others(boxes);
    return others.size() + fixed.all().size() == boxes.size()
        && loadable(others).size() == others.size()
        && job.audit(fixed.inLoadingOrder(job, others)).isEmpty();
  }

  /**
   * Drops the boxes past an item's quantity. The way in is the unloading rule's to judge, if there
   * is one.
   */
  private List<Packed> loadable(List<Packed> others) {
    int[] rest = free.clone();
    boolean judged = !job.guarantees.openSides().isEmpty();
    List<Packed> boxes = new ArrayList<>();
    for (Packed box : others) {
      if ((judged || hasWayIn(box)) && rest[box.item()]-- > 0) {
        boxes.add(box);
      }
    }
    return boxes;
  }

  private boolean hasWayIn(Packed box) {
    return job.cargo.items.get(box.item()).isCylinder()
        ? wayIn.isClearForCylinder(box)
        : wayIn.isClear(box.place());
  }

  private int[] counts(List<Packed> boxes) {
    return Packing.counts(boxes, job.cargo.items.size());
  }

  /** Drops the highest of the boxes that are beyond whole sets. */
  private List<Packed> inWholeSets(List<Packed> others) {
    if (sets.isEmpty()) {
      return others;
    }
    int[] loaded = counts(Stream.concat(fixed.all().stream(), others.stream()).toList());
    int[] allowed = loaded.clone();
    sets.forEach(set -> set.put(set.wholeIn(loaded), allowed));
    fixed.all().forEach(box -> allowed[box.item()]--);
    List<Packed> kept = new ArrayList<>();
    for (Packed box :
        others.stream().sorted(Comparator.comparingInt(box -> box.place().z())).toList()) {
      if (allowed[box.item()]-- > 0) {
        kept.add(box);
      }
    }
    return kept;
  }

  private List<Packed> inWholeStops(List<Packed> others) {
    if (!job.guarantees.wholeStops()) {
      return others;
    }
    Map<Integer, Integer> missing = new HashMap<>();
    job.cargo.items.forEach(item -> missing.merge(item.stop(), item.quantity(), Integer::sum));
    Stream.concat(fixed.all().stream(), others.stream())
        .forEach(box -> missing.merge(box.stop(), -1, Integer::sum));
    return others.stream().filter(box -> missing.getOrDefault(box.stop(), 0) == 0).toList();
  }

  private double lossOf(List<Packed> boxes) {
    double worth = 0;
    for (Packed box : boxes) {
      worth += job.cargo.kinds[kindOf[box.item()]].worth;
    }
    return (boxes.isEmpty() ? 1 : 1 - worth / job.cargo.worth) * job.cargo.boxes
        - EarlierPlaces.KEEPING * earlier.keptIn(boxes);
  }

  private double costOf(List<Packed> boxes) {
    return job.allOrNothing || boxes.size() < job.cargo.boxes
        ? 0
        : job.rules(0).costs().ofLoad(LiveLoad.of(job.cargo, boxes));
  }
}
