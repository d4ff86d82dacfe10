package ccl.core.change;

import ccl.api.BadInputException;
import ccl.api.Finding;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.core.audit.Audit;
import ccl.core.cargo.PackedBoxes;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.search.Job;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The load for a problem that has fixed boxes, or an earlier plan to keep.
 *
 * @param load in loading order
 * @param reasons by item, the fixed boxes that must come off for those of its boxes that are left
 */
public record Change(List<Packed> load, Map<String, Finding> reasons) {
  /** The code of each of the reasons. */
  public static final String ROOM_IF = "room-if";

  /** The share of the budget for the load. The rest, if it is needed, finds what must come off. */
  private static final double LOADING = 0.65;

  /** Returns whether a problem has boxes that are aboard or pinned. */
  public static boolean hasFixedBoxes(Problem problem) {
    return !problem.aboard().isEmpty() || !problem.pinned().isEmpty();
  }

  /**
   * Searches.
   *
   * @param search the usual search, which knows nothing of fixed boxes
   * @throws BadInputException if no valid load is found that has the fixed boxes
   */
  public static Change of(Job job, List<Placement> earlier, Function<Job, Packing> search) {
    FixedBoxes fixed = FixedBoxes.of(job);
    boolean advises = !fixed.isEmpty() && !job.allOrNothing;
    Job part = job.share(advises ? LOADING : 1);
    Optional<List<Packed>> found =
        ChangeSearch.run(part, fixed, new PackedBoxes(job.cargo.items).of(earlier), search);
    part.proof().ifPresent(job::refute);
    if (found.isEmpty()
        && job.allOrNothing
        && (job.guarantees.wholeLoad() || !job.guarantees.sayAll())
        && fixed.all().size() < job.problem().boxes()) {
      // The start of a valid load may tip, or overload an axle, until the rest is in.
      job.warnings.add(
          "By themselves, the boxes that are aboard or pinned are no valid load, and no load around"
              + " them was found in the time. They are left out of this plan.");
      return new Change(List.of(), Map.of());
    }
    List<Packed> load = found.orElseThrow(() -> refusal(job, fixed));
    return new Change(
        load,
        advises && load.size() < job.cargo.boxes
            ? TakingOff.reasons(job, fixed, load, search)
            : Map.of());
  }

  private static BadInputException refusal(Job job, FixedBoxes fixed) {
    List<Packed> alone = fixed.inLoadingOrder(job, List.of());
    return FixedBoxes.refusal(
        names -> Audit.ofLoad(job.problem(), alone, job.rules(0), names),
        Placements.of(job.cargo.items, alone),
        fixed.aboard().size(),
        "No load was found that mends it. "
            + (alone.stream().skip(fixed.aboard().size()).anyMatch(box -> box.place().z() > 0)
                ? "A box in the air may need what it stands on pinned too. "
                : ""));
  }
}
