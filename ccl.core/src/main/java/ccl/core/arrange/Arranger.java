package ccl.core.arrange;

import ccl.api.internal.search.Clock;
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
  /** Past this many boxes, one change takes too long to be worth it. */
  private static final int MOST_BOXES = 3000;

  /** A load that fills more than this share of the room is not worth any overtime. */
  private static final double FULL = 0.75;

  /** The lines of a search that must be repeatable. */
  private static final int FIXED_LINES = 2;

  /** The share of the budget for making a load short, where that is wanted. */
  private static final double SHORTENING = 0.8;

  /** The share for a first, short annealing, which spares an easy load the next phase. */
  private static final double FIRST_ANNEALING = 0.2;

  /** The share of what is then left for avoiding severe costs. */
  private static final double AVOIDING = 0.85;

  /** Nobody could tell a load of this cost from a perfect one. */
  private static final double GOOD_ENOUGH = 0.002;

  /** The search ends after this many changes, times the square of the boxes and a few more. */
  private static final double CHANGES = 60;

  private static final int FEW = 3;

  /** It also ends once this many changes for each box have not gained this share of the cost. */
  private static final int PATIENCE = 400;

  private static final double GAIN = 0.01;

  /** A round has this many changes, times boxes, which is a few milliseconds. */
  private static final int ROUND_WORK = 2000;

  // A change to a large load counts as several trial loads, so that an effort takes about as long
  // as in the other searches: one for so many boxes looked at, and more past each so many aboard.
  private static final int WORK_PER_EFFORT = 500;
  private static final int LARGE = 300;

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
        || boxes > MOST_BOXES
        || whole.rules(0).costs().isEmpty()
        || Packing.isNested(load.boxes(), whole.cargo.items)) {
      return load;
    }
    Clock clock =
        load.volume() > FULL * whole.cargo.hold.volume() ? whole.clock : whole.clock.withOvertime();
    if (clock.isOver()) {
      return load;
    }
    int[] counts = Packing.counts(load.boxes(), whole.cargo.items.size());
    Job job = whole.part(whole.cargo.part(counts, null), clock.share(1), false);
    job.steerBy(Guess.of(job));
    Packing best = load;
    if (Shortening.isWanted(job, load)) {
      best = Shortening.run(job.part(job.cargo, clock.share(SHORTENING), false), load, fitter);
      job = job.part(job.cargo.shortenedTo(best.length()), clock.share(1), false);
    }
    Arranger arranger = new Arranger(job, best);
    arranger.search(whole, fitter);

    return arranger.cost < job.objective.cost(load)
        ? new Packing(arranger.best.boxes(), load.worth(), load.volume())
        : load;
  }

  private void search(Job whole, Fitter fitter) {
    anneal(whole, FIRST_ANNEALING);
    Avoiding.run(
        job.part(job.cargo, job.clock.share(AVOIDING), false),
        best,
        fitter,
        load -> round(1, line -> line.consider(load)));
    anneal(whole, 1);
  }

  /** Cools from hot to cold, until a share of the search is done. */
  private void anneal(Job whole, double until) {
    int boxes = job.cargo.boxes;
    double from = progress();
    while (goesOn(whole) && progress() < until) {
      double warmth = (until - progress()) / (until - from);
      long affordable = 1 + (long) (until * job.clock.effortLeft() / FIXED_LINES);
      int each =
          (int) Math.min(Math.max(1, Math.min(ROUND_WORK / boxes, boxes * boxes)), affordable);
      round(each, line -> line.change(warmth));
      changes += each;
    }
  }

  private boolean goesOn(Job whole) {
    whole.report(best);
    return cost > GOOD_ENOUGH
        && changes - markedAt < (long) PATIENCE * job.cargo.boxes
        && !job.clock.isOver();
  }

  private double progress() {
    return Math.max(
        changes / (CHANGES * (job.cargo.boxes + FEW) * (job.cargo.boxes + FEW)), job.clock.used());
  }

  private void round(int trials, Consumer<Annealing> trial) {
    int width = job.budget.effort().isPresent() ? FIXED_LINES : job.workers.count();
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
        Math.max((long) trials * width, work * (1 + job.cargo.boxes / LARGE) / WORK_PER_EFFORT));
    for (Annealing line : lines) {
      if (line.bestCost < cost) {
        cost = line.bestCost;
        best = line.bestPacking();
      }
    }
    if (cost < mark * (1 - GAIN)) {
      mark = cost;
      markedAt = changes;
    }
  }
}
