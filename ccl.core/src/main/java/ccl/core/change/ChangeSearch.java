package ccl.core.change;

import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.change.Tuning.Phases;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.guess.Guess;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Searches for a load around fixed boxes that keeps the most of an earlier plan. It mends that plan
 * box by box, and only where that leaves boxes behind does it load ever more of it afresh.
 */
final class ChangeSearch {
  /** The shares of the best load, from the cab, that stay while the rest is loaded afresh. */
  private static final double[] STAYING = {0.7, 0.35, 0};

  private final Job job;
  private final FixedBoxes fixed;
  private final EarlierPlaces earlier;
  private final BestLoad best;
  private final Function<Job, Packing> search;
  private final FastRandom random;

  /** The fixed boxes, and what the pinned ones stand on. */
  private List<Packed> base;

  private ChangeSearch(
      Job job, FixedBoxes fixed, List<Packed> earlier, Function<Job, Packing> search) {
    this.job = job;
    this.fixed = fixed;
    this.earlier = new EarlierPlaces(job.cargo, fixed, earlier);
    this.search = search;
    best = new BestLoad(job, fixed, this.earlier);
    random = new FastRandom(job.budget.seed());
    base = fixed.all();
  }

  /** Returns the best valid load in loading order, if any was found. */
  static Optional<List<Packed>> run(
      Job job, FixedBoxes fixed, List<Packed> earlier, Function<Job, Packing> search) {
    ChangeSearch change = new ChangeSearch(job, fixed, earlier, search);
    change.runPhases();
    return change.best.load();
  }

  private void runPhases() {
    best.offer(earlier.list);
    if (best.load().isEmpty()) {
      best.offer(List.of());
    }
    if (isSettled() || job.cargo.boxes == 0) {
      return;
    }
    job.steerBy(Guess.of(job));
    if (job.cargo.boxes > Phases.MOST_BOXES) {
      loadAfresh(1, 0.5).ifPresent(best::offer);
      loadAfresh(0, 1).ifPresent(best::offer);
      return;
    }
    Placer placer = new Placer(job, fixed, random);
    Supports supports = new Supports(job, placer, earlier, random);
    Optional<FlatLoad> sound = soundBase(supports);
    FlatLoad first = sound.orElseGet(() -> supports.build(fixed, 0));
    base = Placer.boxesOf(first);
    Mending mending = new Mending(job, placer, first, earlier, best, random);
    if (sound.isEmpty() && best.load().isEmpty()) {
      mending.startFrom(earlier.list);
      for (int step = 0;
          step < Phases.HOPELESS_STEPS && best.load().isEmpty() && !job.clock.isOver();
          step++) {
        mending.step();
      }
      if (best.load().isEmpty()) {
        return;
      }
    }
    if (earlier.list.isEmpty() && !job.allOrNothing) {
      mending.startFrom(loadAfresh(0, Phases.FIRST_LOAD).orElse(List.of()));
    } else {
      mendEarlier(mending);
    }
    if (!isSettled() && !job.clock.isOver()) {
      best.load().ifPresent(mending::startFrom);
      mend(mending, 1);
    }
    improve(mending);
  }

  private boolean isSettled() {
    return best.isComplete()
        || (job.allOrNothing && job.proof().isPresent() && best.load().isPresent());
  }

  /** Returns the fixed boxes with supports in which the audit finds no box at fault. */
  private Optional<FlatLoad> soundBase(Supports supports) {
    for (int attempt = 0;
        attempt < (fixed.pinned().isEmpty() ? 1 : Phases.SUPPORT_ATTEMPTS)
            && !(attempt > 1 && job.clock.isGraceUp());
        attempt++) {
      FlatLoad load = supports.build(fixed, attempt);
      if (job.audit(fixed.inLoadingOrder(job, fixed.others(Placer.boxesOf(load)))).stream()
          .allMatch(fault -> fault.step() == 0 && !fault.rule().equals("payload"))) {
        return Optional.of(load);
      }
    }
    return Optional.empty();
  }

  private void mendEarlier(Mending mending) {
    mending.startFrom(earlier.list);
    mend(mending, Phases.MENDING);
    // Mending sees only squares, and so loses nested cylinders.
    if (Packing.isNested(earlier.list, job.cargo.items)) {
      loadAfresh(1, Phases.AFRESH).ifPresent(best::offer);
    }
    for (double staying : earlier.list.isEmpty() ? new double[] {0} : STAYING) {
      loadAfresh(staying, Phases.AFRESH)
          .ifPresent(
              load -> {
                if (!job.clock.isTimeUp()) {
                  mending.startFrom(load);
                  mend(mending, Phases.MENDING);
                }
              });
    }
  }

  /** Proposes a load in which a share of the best one stays, unless the search is over. */
  private Optional<List<Packed>> loadAfresh(double staying, double share) {
    if (isSettled()
        || (job.clock.isOver()
            && best.load().filter(load -> load.size() > base.size()).isPresent())) {
      return Optional.empty();
    }
    List<Packed> movable = fixed.others(best.load().orElse(List.of()));
    Set<Packed> loaded = new LinkedHashSet<>(fixed.aboard());
    loaded.addAll(movable.subList(0, (int) (staying * movable.size())));
    Set<Packed> stay = new LinkedHashSet<>(base);
    stay.addAll(loaded);
    List<Packed> load = new ArrayList<>(stay);
    load.addAll(Remainder.of(job, load, loaded, share, search));
    best.offer(load);
    return Optional.of(load);
  }

  private void mend(Mending mending, double share) {
    double until = job.clock.used() + share * (1 - job.clock.used());
    while (!isSettled() && !job.clock.isOver() && job.clock.used() < until) {
      if (mending.step()) {
        report();
      }
    }
  }

  private void improve(Mending mending) {
    if (!best.isComplete() || job.allOrNothing || job.clock.isOver()) {
      return;
    }
    best.load().ifPresent(mending::startFrom);
    double until = job.clock.used() + Phases.IMPROVING * (1 - job.clock.used());
    int patience = Phases.PATIENCE * mending.elsewhere();
    for (int idle = 0; idle < patience && !job.clock.isOver() && job.clock.used() < until; idle++) {
      idle = mending.step() ? 0 : idle;
    }
  }

  private void report() {
    best.load()
        .ifPresent(
            load ->
                job.report(
                    new Packing(
                        load,
                        0,
                        load.stream()
                            .mapToDouble(box -> (double) box.place().baseArea() * box.place().dz())
                            .sum())));
  }
}
