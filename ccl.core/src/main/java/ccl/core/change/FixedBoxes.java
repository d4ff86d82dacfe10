package ccl.core.change;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.core.audit.Audit;
import ccl.core.audit.BoxNames;
import ccl.core.audit.LoadingOrder;
import ccl.core.cargo.PackedBoxes;
import ccl.core.cargo.Packing.Packed;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The boxes that no search may move.
 *
 * @param aboard in the order in which they came in
 * @param pinned those that are not also aboard
 */
record FixedBoxes(List<Packed> aboard, List<Packed> pinned) {
  /** The faults that no further box can mend. */
  private static final Set<String> LASTING =
      Set.of("geometry", "orientation", "door", "payload", "order");

  private static final int MOST_NAMED = 3;

  /** Returns a problem's, and refuses them if they cannot be there in any load. */
  static FixedBoxes of(Job job) {
    Problem problem = job.problem();
    List<Placement> boxes = new ArrayList<>(problem.aboard());
    Set<Placement> seen = new HashSet<>(boxes);
    problem.pinned().stream()
        .filter(seen::add)
        .sorted(Comparator.comparingDouble(Placement::z))
        .forEach(boxes::add);
    int aboard = problem.aboard().size();
    Plan alone = Plan.builder(problem).placements(boxes).build();
    Function<BoxNames, List<Finding>> lasting =
        names ->
            Audit.ofPlan(alone, job.rules(0), names).stream()
                .filter(fault -> LASTING.contains(fault.word("rule")))
                .toList();
    if (!lasting.apply(BoxNames.BOXES).isEmpty()) {
      throw refusal(lasting, boxes, aboard, "");
    }
    List<Packed> packed = new PackedBoxes(problem.items()).of(boxes);
    return new FixedBoxes(packed.subList(0, aboard), packed.subList(aboard, packed.size()));
  }

  /** Names the first faults of a load of fixed boxes, of which the first so many are aboard. */
  static BadInputException refusal(
      Function<BoxNames, List<Finding>> audit, List<Placement> boxes, int aboard, String tried) {
    List<Finding> faults = audit.apply(position -> name(position, boxes, aboard));
    String named =
        faults.stream()
            .limit(MOST_NAMED)
            .map(fault -> fault.text().replaceFirst("\\.$", "") + " [" + fault.word("rule") + "]")
            .collect(Collectors.joining("; "));
    return new BadInputException(
        "The boxes that are "
            + (aboard == 0 ? "pinned" : aboard == boxes.size() ? "aboard" : "aboard or pinned")
            + " break the rules: "
            + named
            + (faults.size() > MOST_NAMED ? "; and " + (faults.size() - MOST_NAMED) + " more" : "")
            + ". "
            + tried
            + (aboard == 0
                ? "Move them, or take their pins away."
                : "Move them, or count fewer as aboard."));
  }

  private static String name(int position, List<Placement> boxes, int aboard) {
    return position <= aboard || position > boxes.size()
        ? "box " + position
        : "the box pinned at " + corner(boxes.get(position - 1));
  }

  static String corner(Placement box) {
    return "x "
        + Numbers.format(box.x())
        + ", y "
        + Numbers.format(box.y())
        + ", z "
        + Numbers.format(box.z());
  }

  List<Packed> all() {
    return Stream.concat(aboard.stream(), pinned.stream()).toList();
  }

  boolean isEmpty() {
    return aboard.isEmpty() && pinned.isEmpty();
  }

  /** Returns the boxes of a load that are not among these. */
  List<Packed> others(List<Packed> load) {
    Set<Packed> fixed = new HashSet<>(all());
    return load.stream().filter(box -> !fixed.contains(box)).toList();
  }

  /** Returns these boxes and others, in loading order. */
  List<Packed> inLoadingOrder(Job job, List<Packed> others) {
    List<Packed> toLoad = new ArrayList<>(pinned);
    toLoad.addAll(others);
    List<Packed> load = new ArrayList<>(aboard);
    load.addAll(
        LoadingOrder.after(
            aboard, job.cargo.items, job.cargo.hold, toLoad, job.guarantees.openSides()));
    return load;
  }
}
