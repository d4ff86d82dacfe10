package ccl.core.arrange;

import ccl.api.rule.Region;
import ccl.core.arrange.Tuning.Cuts;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.search.Job;
import java.util.Arrays;
import java.util.List;

/**
 * Loads the same boxes into ever less of the container's length. The search for a complete load
 * packs far tighter than any that weighs costs.
 */
final class Shortening {
  private Shortening() {}

  /** Returns whether the preferences care for length far more than for all else. */
  static boolean isWanted(Job job, Packing load) {
    Packed box = load.boxes().get(0);
    int door = job.cargo.hold.length() - box.place().dx();
    return costAt(job, box, door) - costAt(job, box, 0) > Cuts.WORTH_IT;
  }

  private static double costAt(Job job, Packed box, int x) {
    Region at = box.place();
    Packed moved =
        new Packed(box.item(), box.stop(), new Region(x, 0, 0, x + at.dx(), at.dy(), at.dz()));
    return job.objective.cost(new Packing(List.of(moved), 0, 0));
  }

  /** Returns the shortest load that it finds. */
  static Packing run(Job job, Packing start, Arranger.Fitter fitter) {
    Cargo cargo = job.cargo;
    int longestBox = Arrays.stream(cargo.kinds).mapToInt(kind -> kind.least(0)).max().orElseThrow();
    int least =
        Math.max(longestBox, (int) (cargo.volume / cargo.hold.width() / cargo.hold.height()));
    Packing best = start;
    double cut = Cuts.FIRST_CUT;
    double share = Cuts.FIRST_SHARE;
    while (best.length() > least && cut >= Cuts.LEAST_CUT && !job.clock.isOver()) {
      int length = Math.max(least, (int) (best.length() * (1 - cut)));
      Job attempt = job.part(cargo.shortenedTo(length), job.clock.share(share), true);
      fitter.fit(attempt, best);
      if (attempt.isComplete()) {
        best = attempt.best();
      } else {
        least = attempt.proof().isPresent() ? length + 1 : least;
        cut /= 2;
        share *= Cuts.GROWTH;
      }
    }
    return best;
  }
}
