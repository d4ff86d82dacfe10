package ccl.core.arrange;

import ccl.api.internal.search.Clock;
import ccl.core.arrange.Tuning.Phases;
import ccl.core.cargo.Packing;
import ccl.core.guess.Guess;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lowers the cost of a load, and keeps its boxes. Its phases are {@link Shortening}, {@link
 * Avoiding}, and {@link Annealing}. Its lines of search run side by side in rounds, and all else is
 * decided between rounds, so a budget of effort gives the same load on any number of threads.
 */
public final class Arranger {
  /** Searches for a complete load. */
  public interface Fitter {
    /** Runs a job, beginning with what is valid of another load. */
    void fit(Job job, Packing start);
  }

  private final Job job;
  private final List<Annealing> lines = new ArrayList<>();
  private Packing best;
  private double cost;
  private long changes;

  // The cost after the last gain that was worth the name, and when that was.
  private double mark;
  private long markedAt;

  private Arranger(Job job, Packing start) {
    this.job = job;
    best = start;
    cost = job.objective.cost(start);
    mark = cost;
  }

  /**
   * Returns a valid load of the same boxes that costs no more, within what is left of a job's
   * budget.
   */
  public static Packing run(Job whole, Packing load, Fitter fitter) {
    int boxes = load.boxes().size();
    if (boxes == 0
        || boxes > Phases.MOST_BOXES
        || whole.rules(0).costs().isEmpty()
        || Packing.isNested(load.boxes(), whole.cargo.items)) {
      return load;
    }
    Clock clock =
        load.volume() > Phases.FULL * whole.cargo.hold.volume()
            ? whole.clock
            : whole.clock.withOvertime();
    if (clock.isOver()) {
      return load;
    }
    int[] counts = Packing.counts(load.boxes(), whole.cargo.items.size());
    Job job = whole.part(whole.cargo.part(counts, null), clock.share(1), false);
    job.steerBy(Guess.of(job));
    Packing best = load;
    if (Shortening.isWanted(job, load)) {
      best =
          Shortening.run(job.part(job.cargo, clock.share(Phases.SHORTENING), false), load, fitter);
      job = job.part(job.cargo.shortenedTo(best.length()), clock.share(1), false);
    }
    Arranger arranger = new Arranger(job, best);
    arranger.search(whole, fitter);

    return arranger.cost < job.objective.cost(load)
        ? new Packing(arranger.best.boxes(), load.worth(), load.volume())
        : load;
  }

  private void search(Job whole, Fitter fitter) {
    anneal(whole, Phases.FIRST_ANNEALING, (long) Phases.FIRST_CHANGES_PER_BOX * job.cargo.boxes);
    Avoiding.run(
        job.part(job.cargo, job.clock.share(Phases.AVOIDING), false),
        best,
        fitter,
        load -> round(1, line -> line.consider(load)));
    anneal(whole, 1, Long.MAX_VALUE);
  }

  /** Cools from hot to cold, until a share of the search is done or so many changes are made. */
  private void anneal(Job whole, double until, long mostChanges) {
    int boxes = job.cargo.boxes;
    double from = progress();
    while (goesOn(whole) && progress() < until && changes < mostChanges) {
      double warmth = (until - progress()) / (until - from);
      long affordable = 1 + (long) (until * job.clock.effortLeft() / Phases.FIXED_LINES);
      int each =
          (int)
              Math.min(Math.max(1, Math.min(Phases.ROUND_WORK / boxes, boxes * boxes)), affordable);
      round(each, line -> line.change(warmth));
      changes += each;
    }
  }

  private boolean goesOn(Job whole) {
    whole.report(best);
    return cost > Phases.GOOD_ENOUGH
        && changes - markedAt < (long) Phases.PATIENCE * job.cargo.boxes
        && !job.clock.isOver();
  }

  private double progress() {
    return Math.max(
        changes
            / (Phases.CHANGES * (job.cargo.boxes + Phases.FEW) * (job.cargo.boxes + Phases.FEW)),
        job.clock.used());
  }

  private void round(int trials, Consumer<Annealing> trial) {
    int width = job.budget.effort().isPresent() ? Phases.FIXED_LINES : job.workers.count();
    while (lines.size() < width) {
      lines.add(new Annealing(job, lines.size(), best, cost));
    }
    job.workers.run(
        width,
        (worker, index) -> {
          for (int i = 0; i < trials && !job.clock.isTimeUp(); i++) {
            trial.accept(lines.get(index));
          }
          return true;
        });
    long work = lines.stream().mapToLong(Annealing::takeWork).sum();
    job.clock.spend(
        Math.max(
            (long) trials * width,
            work * (1 + job.cargo.boxes / Phases.LARGE) / Phases.WORK_PER_EFFORT));
    for (Annealing line : lines) {
      if (line.bestCost < cost) {
        cost = line.bestCost;
        best = line.bestPacking();
      }
    }
    if (cost < mark * (1 - Phases.GAIN)) {
      mark = cost;
      markedAt = changes;
    }
  }
}
