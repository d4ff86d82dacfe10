package ccl.core.choice;

import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.internal.cargo.Priorities;
import ccl.api.internal.search.Clock;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing;
import ccl.core.search.Job;
import ccl.core.search.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Loads a vehicle with the most urgent boxes first, and with sets whole. A search knows neither, so
 * this puts questions to it: whether some boxes fit, and which more go in beside them. Each round
 * goes through the priorities in turn, and later rounds choose by chance.
 */
public final class CargoChoice {
  // The shares of what is left of the budget: for a load of everything, which often settles the
  // matter; for asking whether some boxes fit; and for adding to them.
  private static final double FOR_ALL = 0.25;
  private static final double FOR_A_CHECK = 0.08;
  private static final double FOR_ADDING = 0.45;

  /**
   * Boxes that must stay count so many times their worth. The first is mild, which packs the others
   * better.
   */
  private static final double[] FAVOUR = {8, 10_000};

  /**
   * Up to so many boxes, one search gets at most so many trial loads for each, which leaves room
   * for more rounds.
   */
  private static final int FEW_BOXES = 40;

  private static final int TRIALS_PER_BOX = 25;

  /** It ends after so many rounds that have gained nothing. */
  private static final int PATIENCE = 60;

  /** Every other round also counts out the items of no set, if there are at most so many. */
  private static final int FEW_ITEMS = 12;

  private final Job job;
  private final Consumer<Job> search;
  private final List<ItemSet> sets;
  private final Optional<Priorities> priorities;
  private final double[] worths;
  private final SplittableRandom random;

  /** By rank, the sets and the single items that there are. */
  private final Map<Integer, List<ItemSet>> ranks = new TreeMap<>();

  /** The answers so far, by a hash of the boxes. A clash of hashes costs no more than a choice. */
  private final Map<Long, Boolean> answers = new HashMap<>();

  private int round;
  private int idleRounds;

  private CargoChoice(Job job, Consumer<Job> search, boolean byPriority) {
    this.job = job;
    this.search = search;
    sets = ItemSet.in(job.cargo.items);
    priorities = byPriority ? Optional.of(new Priorities(job.cargo.items)) : Optional.empty();
    worths = job.cargo.worths();
    random = new SplittableRandom(job.budget.seed());
    int[] counts = job.cargo.counts();
    for (ItemSet set : sets) {
      offer(new ItemSet(set.name(), set.items(), set.each(), set.wholeIn(counts)));
      set.put(0, counts);
    }
    job.cargo
        .itemsInTurn()
        .forEach(item -> offer(new ItemSet("", List.of(item), List.of(1), counts[item])));
  }

  private void offer(ItemSet unit) {
    if (unit.count() > 0) {
      int rank =
          unit.items().stream()
              .mapToInt(item -> priorities.map(all -> all.rankOf(item)).orElse(0))
              .min()
              .orElse(0);
      ranks.computeIfAbsent(rank, any -> new ArrayList<>()).add(unit);
    }
  }

  /**
   * Leaves the best load in the job. Cargo that gives no such choice goes to the search as it is.
   *
   * @param byPriority whether priorities count, as they do not while more vehicles can be had
   */
  public static void run(Job job, Consumer<Job> search, boolean byPriority) {
    List<Item> items =
        Arrays.stream(job.cargo.kinds).map(kind -> job.cargo.items.get(kind.item(0))).toList();
    boolean ranked = byPriority && items.stream().map(Item::priority).distinct().count() > 1;
    if (job.allOrNothing || (!ranked && items.stream().allMatch(item -> item.set().isEmpty()))) {
      search.accept(job);
    } else {
      new CargoChoice(job, search, ranked).choose();
    }
  }

  private void choose() {
    int[] all = new int[worths.length];
    ranks.values().forEach(units -> units.forEach(unit -> unit.put(unit.count(), all)));
    if (ranks.isEmpty()) {
      return;
    }
    int[] first = load(all, worths, FOR_ALL, false);
    answers.put(hash(all), false);
    for (;
        idleRounds++ < PATIENCE
            && !Arrays.equals(all, counts(job.best()))
            && (round == 0 || !job.isOver());
        round++) {
      int[] chosen = new int[worths.length];
      for (List<ItemSet> units : ranks.values()) {
        chosen = withRank(chosen, units, first);
      }
    }
  }

  /** Returns some boxes that fit, with as much of the next rank as is found to. */
  private int[] withRank(int[] before, List<ItemSet> units, int[] first) {
    int[] all = before.clone();
    units.forEach(unit -> unit.put(unit.count(), all));
    if (fits(all)) {
      return all;
    }
    List<ItemSet> ordered = inTurn(units);
    boolean countsAll = round % 2 == 1 && units.size() <= FEW_ITEMS;
    List<ItemSet> counted =
        ordered.stream().filter(unit -> countsAll || unit.items().size() > 1).toList();
    List<ItemSet> loose =
        ordered.stream().filter(unit -> !countsAll && unit.items().size() == 1).toList();
    int[] chosen = before;
    for (ItemSet unit : counted) {
      chosen = withMost(chosen, unit, limit(unit, first));
    }
    Optional<int[]> added = loose.isEmpty() ? Optional.of(chosen) : beside(chosen, loose);
    chosen = added.orElse(chosen);
    for (ItemSet unit : added.isPresent() ? counted : ordered) {
      chosen = withMost(chosen, unit, unit.count());
    }
    return chosen;
  }

  /** The most valuable come first, and in later rounds any may. */
  private List<ItemSet> inTurn(List<ItemSet> units) {
    List<ItemSet> ordered = new ArrayList<>(units);
    ordered.sort(Comparator.comparingDouble(unit -> -worthOfOne(unit)));
    if (round > 1) {
      Collections.shuffle(ordered, new Random(random.nextLong()));
    }
    return ordered;
  }

  private double worthOfOne(ItemSet unit) {
    return IntStream.range(0, unit.items().size())
        .mapToDouble(i -> unit.each().get(i) * worths[unit.items().get(i)])
        .sum();
  }

  /**
   * Returns how many of a set go before the rest of its rank. At first those are worth what a load
   * of everything has of their parts.
   */
  private int limit(ItemSet unit, int[] first) {
    return switch (round) {
      case 0 ->
          priorities.isPresent()
              ? unit.count()
              : (int)
                  Math.round(
                      unit.items().stream().mapToDouble(item -> first[item] * worths[item]).sum()
                          / worthOfOne(unit));
      case 1 -> unit.count();
      case 2 -> 0;
      default -> random.nextInt(3) == 0 ? unit.count() : random.nextInt(unit.count() + 1);
    };
  }

  /** Returns some boxes that fit, with as many of a set as are found to, up to a limit. */
  private int[] withMost(int[] chosen, ItemSet unit, int most) {
    int[] more = chosen.clone();
    int valid = unit.wholeIn(chosen);
    // What has been added to is likely to be full, so there one more is tried first.
    int tried = valid > 0 ? valid + 1 : most;
    for (int tooMany = most + 1;
        tooMany - valid > 1
            && (job.best().boxes().isEmpty() ? !job.clock.isGraceUp() : !job.clock.isTimeUp());
        tried = (valid + tooMany) / 2) {
      unit.put(tried, more);
      if (fits(more)) {
        valid = tried;
      } else {
        tooMany = tried;
      }
    }
    unit.put(valid, more);
    return more;
  }

  /**
   * Lets the search pick among some items, and returns its load if that has all that were chosen.
   */
  private Optional<int[]> beside(int[] chosen, List<ItemSet> loose) {
    int[] offered = chosen.clone();
    loose.forEach(unit -> unit.put(unit.count(), offered));
    for (double favour : FAVOUR) {
      int[] load =
          load(
              offered,
              IntStream.range(0, worths.length)
                  .mapToDouble(item -> worths[item] * (chosen[item] > 0 ? favour : 1))
                  .toArray(),
              FOR_ADDING / (1 + round),
              false);
      if (IntStream.range(0, load.length).allMatch(item -> load[item] >= chosen[item])) {
        return Optional.of(load);
      }
    }
    return Optional.empty();
  }

  private long hash(int[] counts) {
    return IntStream.range(0, counts.length)
        .filter(item -> counts[item] > 0)
        .mapToLong(
            item ->
                counts[item]
                    * new SplittableRandom(job.cargo.items.get(item).id().hashCode()).nextLong())
        .sum();
  }

  private boolean fits(int[] counts) {
    long key = hash(counts);
    if (!answers.containsKey(key)) {
      answers.put(key, Arrays.equals(load(counts, worths, FOR_A_CHECK, true), counts));
    }
    return answers.getOrDefault(key, false);
  }

  /**
   * Searches, keeps the load if it is the best so far, and returns how many of each item it has.
   */
  private int[] load(int[] counts, double[] values, double share, boolean whole) {
    Cargo cargo = job.cargo.part(counts, whole ? null : values);
    Clock clock = job.clock.share(share);
    boolean brief = cargo.boxes <= FEW_BOXES && cargo.boxes < job.cargo.boxes;
    Job part =
        PartSearch.run(
            job,
            cargo,
            brief ? clock.atMost((long) TRIALS_PER_BOX * cargo.boxes) : clock,
            whole,
            search);
    int[] loaded = counts(part.best());
    Packing load = job.cargo.packing(part.best().boxes());
    if (sets.stream().allMatch(set -> set.isWholeIn(loaded))
        && priorities
            .map(all -> all.compare(loaded, counts(job.best())) > 0)
            .orElse(load.worth() > job.best().worth() * (1 + Objective.SAME))) {
      job.choose(load);
      idleRounds = 0;
    }
    return loaded;
  }

  private int[] counts(Packing load) {
    return Packing.counts(load.boxes(), worths.length);
  }
}
