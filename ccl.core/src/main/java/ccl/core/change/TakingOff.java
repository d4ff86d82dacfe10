package ccl.core.change;

import ccl.api.Finding;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Step;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds which fixed boxes must come off for the boxes that are left, by loading without ever more
 * of them.
 */
final class TakingOff {
  /** The shares of the boxes aboard that stay, in turn. After these, the pins go too. */
  private static final double[] STAYING = {0.85, 0.55, 0};

  private static final int MOST_NAMED = 4;

  private final Job job;
  private final FixedBoxes fixed;
  private final List<Packed> load;
  private final Function<Job, Packing> search;
  private final Map<String, Finding> reasons = new HashMap<>();

  private TakingOff(Job job, FixedBoxes fixed, List<Packed> load, Function<Job, Packing> search) {
    this.job = job;
    this.fixed = fixed;
    this.load = load;
    this.search = search;
  }

  /**
   * Returns, by id, why an item is left, for each of which more can be loaded at no other's cost.
   */
  static Map<String, Finding> reasons(
      Job job, FixedBoxes fixed, List<Packed> load, Function<Job, Packing> search) {
    TakingOff advice = new TakingOff(job, fixed, load, search);
    List<FixedBoxes> fewer = new ArrayList<>();
    Arrays.stream(STAYING)
        .mapToInt(share -> (int) (share * fixed.aboard().size()))
        .distinct()
        .filter(count -> count < fixed.aboard().size())
        .forEach(count -> fewer.add(advice.withAboard(count, fixed.pinned())));
    if (!fixed.pinned().isEmpty()) {
      fewer.add(0, new FixedBoxes(fixed.aboard(), List.of()));
    }
    if (!fixed.pinned().isEmpty() && !fixed.aboard().isEmpty()) {
      fewer.add(new FixedBoxes(List.of(), List.of()));
    }
    boolean complete = false;
    for (int i = 0; i < fewer.size() && !complete && !job.clock.isOver(); i++) {
      complete = advice.tryWith(fewer.get(i), 1.0 / (fewer.size() - i));
    }
    return advice.reasons;
  }

  private FixedBoxes withAboard(int count, List<Packed> pinned) {
    return new FixedBoxes(fixed.aboard().subList(0, count), pinned);
  }

  /** Returns whether everything then fits. */
  private boolean tryWith(FixedBoxes fewer, double share) {
    Job part = job.part(job.cargo, job.clock.share(share), false);
    job.proof().ifPresent(part::refute);
    List<Packed> found = ChangeSearch.run(part, fewer, load, search).orElse(List.of());
    int[] gains = new int[job.cargo.items.size()];
    found.forEach(box -> gains[box.item()]++);
    load.forEach(box -> gains[box.item()]--);
    if (found.size() > load.size() && Arrays.stream(gains).allMatch(gain -> gain >= 0)) {
      String mend = describe(fewer, found);
      int[] missing = job.cargo.counts();
      found.forEach(box -> missing[box.item()]--);
      for (int item = 0; item < gains.length && !mend.isEmpty(); item++) {
        if (gains[item] > 0) {
          reasons.putIfAbsent(
              job.cargo.items.get(item).id(),
              Finding.of(
                      Finding.Kind.LEFT,
                      Change.ROOM_IF,
                      "there is room"
                          + (missing[item] > 0 ? " for " + gains[item] + " more" : "")
                          + " if "
                          + mend)
                  .with(Map.of("more", gains[item])));
        }
      }
    }
    return found.size() == job.cargo.boxes;
  }

  /** Names the fixed boxes that a load cannot keep, counting whole steps of the sheet. */
  private String describe(FixedBoxes fewer, List<Packed> found) {
    List<Step> steps =
        Plan.builder(job.problem())
            .placements(Placements.of(job.cargo.items, fixed.aboard()))
            .build()
            .steps();
    int step = steps.size();
    int staying = fixed.aboard().size();
    while (staying > fewer.aboard().size() && !canStay(staying, fewer.pinned(), found)) {
      staying = steps.get(--step).first() - 1;
    }
    List<String> mends = new ArrayList<>();
    if (step < steps.size()) {
      mends.add(
          (step + 1 == steps.size()
                  ? "step " + steps.size() + " comes"
                  : "steps " + (step + 1) + " to " + steps.size() + " come")
              + " off again ("
              + items(fixed.aboard().subList(staying, fixed.aboard().size()))
              + ")");
    }
    Set<Packed> present = new HashSet<>(found);
    List<Placement> pins =
        Placements.of(
            job.cargo.items,
            fixed.pinned().stream().filter(pin -> !present.contains(pin)).toList());
    if (!pins.isEmpty()) {
      mends.add(
          (pins.size() == 1 ? "this pin goes (" : "these pins go (")
              + some(
                  pins.stream().map(pin -> pin.item() + " at " + FixedBoxes.corner(pin)).toList(),
                  "; ")
              + ")");
    }
    return String.join(" and ", mends);
  }

  private boolean canStay(int count, List<Packed> pinned, List<Packed> found) {
    FixedBoxes staying = withAboard(count, pinned);
    return new HashSet<>(found).containsAll(staying.aboard())
        && new BestLoad(job, staying, new EarlierPlaces(job.cargo, staying, List.of()))
            .accepts(found);
  }

  private String items(List<Packed> boxes) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    boxes.forEach(box -> counts.merge(job.cargo.items.get(box.item()).id(), 1, Integer::sum));
    return some(
        counts.entrySet().stream().map(entry -> entry.getValue() + " x " + entry.getKey()).toList(),
        ", ");
  }

  private static String some(List<String> names, String separator) {
    return String.join(separator, names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and others" : "");
  }
}
