package ccl.core.choice;

import ccl.api.Item;
import ccl.api.internal.cargo.Priorities;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Chooses the stops to load, where each goes whole or not at all. */
public final class StopChoice {
  /** The share of the budget for a load of everything, which often settles the matter. */
  private static final double FOR_ALL = 0.25;

  private static final int MOST_ROUNDS = 1000;

  // The noise in the order of stops grows with each round, up to a limit. More finds odd choices
  // that fit, and tries more poor ones.
  private static final double NOISE_PER_ROUND = 0.25;
  private static final double MOST_NOISE = 2;

  // Each search gets 1 / (SEARCHES_PER_STOP * stops) of the budget that is left, counting at most
  // MOST_STOPS_COUNTED stops. Shorter searches try more choices, and miss more loads that fit.
  private static final int SEARCHES_PER_STOP = 4;
  private static final int MOST_STOPS_COUNTED = 25;

  private final Job job;
  private final Consumer<Job> strategy;
  private final List<Cargo> stops = new ArrayList<>();
  private final Priorities priorities;

  private Packing best = Packing.EMPTY;

  private StopChoice(Job job, Consumer<Job> strategy) {
    this.job = job;
    this.strategy = strategy;
    priorities = new Priorities(job.cargo.items);

    Map<Integer, Integer> ordered =
        job.problem().items().stream()
            .collect(Collectors.groupingBy(Item::stop, Collectors.summingInt(Item::quantity)));
    for (Cargo stop : job.cargo.byStop()) {
      // A stop with a box that fits no way can never be whole.
      if (stop.boxes == ordered.getOrDefault(stop.kinds[0].stop, 0)) {
        stops.add(stop);
      }
    }
  }

  /** Returns the best load of whole stops. */
  public static Packing run(Job job, Consumer<Job> strategy) {
    if (job.allOrNothing) {
      strategy.accept(job);
      return job.isComplete() ? job.best() : Packing.EMPTY;
    }
    StopChoice choice = new StopChoice(job, strategy);
    if (!choice.stops.isEmpty() && !choice.fits(choice.stops, FOR_ALL)) {
      choice.choose();
    }
    return choice.best;
  }

  /**
   * Adds stops for as long as they fit: the most urgent first, of those the most valuable, and then
   * in ever more noisy orders.
   */
  private void choose() {
    SplittableRandom random = new SplittableRandom(job.budget.seed());
    for (int round = 0; round < MOST_ROUNDS && (round == 0 || !job.isOver()); round++) {
      Map<Cargo, Double> appeal = new HashMap<>();
      double bulk = round == 0 ? 0.5 : random.nextDouble();
      double noise = Math.min(MOST_NOISE, round * NOISE_PER_ROUND);
      stops.forEach(
          stop ->
              appeal.put(
                  stop,
                  stop.worth
                      / StrictMath.pow(stop.volume, bulk)
                      * (1 + noise * random.nextDouble())));
      List<Cargo> order = new ArrayList<>(stops);
      order.sort(Comparator.comparing(appeal::get).reversed());
      order.sort(Comparator.comparingInt(this::rank));
      fill(order, 1.0 / (SEARCHES_PER_STOP * Math.min(order.size(), MOST_STOPS_COUNTED)));
    }
  }

  private int rank(Cargo stop) {
    return Arrays.stream(stop.kinds)
        .mapToInt(kind -> priorities.rankOf(kind.item(0)))
        .min()
        .orElse(0);
  }

  private boolean beatsBest(Packing load) {
    int[] counts = Packing.counts(load.boxes(), job.cargo.items.size());
    int urgency = priorities.compareUrgent(counts, Packing.counts(best.boxes(), counts.length));
    return load.hasWholeSets(job.cargo.items)
        && (urgency != 0 ? urgency > 0 : load.worth() > best.worth());
  }

  /** Tries stops in runs that grow while they fit, so that a long route takes few searches. */
  private void fill(List<Cargo> order, double share) {
    List<Cargo> chosen = new ArrayList<>();
    int run = Math.max(1, order.size() / 2);
    for (int next = 0;
        next < order.size()
            && (best.boxes().isEmpty() ? !job.clock.isGraceUp() : !job.isOver()); ) {
      List<Cargo> more = new ArrayList<>(chosen);
      more.addAll(order.subList(next, Math.min(order.size(), next + run)));
      if (fits(more, share)) {
        chosen = more;
        next += run;
        run = Math.min(order.size(), 2 * run);
      } else if (run == 1) {
        next++;
      } else {
        run = Math.max(1, Math.min(run, order.size() - next) / 2);
      }
    }
  }

  private boolean fits(List<Cargo> chosen, double share) {
    Cargo cargo = job.cargo.of(chosen.stream().flatMap(stop -> Arrays.stream(stop.kinds)).toList());
    Job part = PartSearch.run(job, cargo, job.clock.share(share), true, strategy);
    if (part.isComplete() && beatsBest(part.best())) {
      best = part.best();
      job.choose(best);
    }
    return part.isComplete();
  }
}
