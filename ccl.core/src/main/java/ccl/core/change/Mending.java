package ccl.core.change;

import ccl.core.cargo.Packing.Packed;
import ccl.core.change.Tuning.Steps;
import ccl.core.flat.Boxes;
import ccl.core.flat.ExcessCharge;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.ruin.LeftOutCosts;
import ccl.core.search.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Ruin and recreate around the fixed boxes, in which a box that is out tries its earlier place
 * first. While boxes are left it makes room for them. After that it brings moved ones back, and
 * suits the others to the preferences.
 */
final class Mending {
  private final Job job;
  private final Placer placer;
  private final Boxes boxes;
  private final FlatLoad base;
  private final EarlierPlaces earlier;
  private final BestLoad best;
  private final FastRandom random;
  private final Removal removal;
  private final ExcessCharge charge = new ExcessCharge();
  private final LeftOutCosts costs;
  private final Set<Integer> begunStops;

  private FlatLoad current;
  private FlatLoad trial;

  private double penalty;
  private double preferences;
  private long steps;

  /** Takes the load of the fixed boxes and their supports. */
  Mending(
      Job job,
      Placer placer,
      FlatLoad base,
      EarlierPlaces earlier,
      BestLoad best,
      FastRandom random) {
    this.job = job;
    this.placer = placer;
    this.base = base;
    this.earlier = earlier;
    this.best = best;
    this.random = random;
    boxes = placer.boxes;
    removal = new Removal(placer, earlier, random);
    costs = new LeftOutCosts(boxes, job.proof().isEmpty());
    begunStops =
        job.guarantees.wholeStops()
            ? Placer.boxesOf(base).stream().map(Packed::stop).collect(Collectors.toSet())
            : Set.of();
    current = new FlatLoad(boxes);
    trial = new FlatLoad(boxes);
  }

  /** Goes on from what the rules allow of a load in loading order, and adds what it can at once. */
  void startFrom(List<Packed> load) {
    adopt(load);
    offer();
    trial.copyFrom(current);
    placer.view.forget();
    placer.weights.plain();
    if (trial.leftCount > 0 && recreate(trial, trial.leftCount, Double.POSITIVE_INFINITY, true)) {
      accept(penaltyOf(trial), preferencesOf(trial));
    }
  }

  private void adopt(List<Packed> load) {
    current.copyFrom(base);
    placer.view.forget();
    Set<Packed> present = new HashSet<>(Placer.boxesOf(base));
    for (Packed box : load) {
      if (!present.contains(box) && !job.clock.isGraceUp()) {
        placer.tryAt(current, box);
      }
    }
    penalty = penaltyOf(current);
    preferences = preferencesOf(current);
  }

  /** Returns how many movable boxes are not in an earlier place. */
  int elsewhere() {
    return removal.elsewhere(current).length;
  }

  /** Tries one change, and returns whether it gave the best load so far. */
  boolean step() {
    job.clock.spend(1);
    boolean complete = current.leftCount == 0 && penalty == 0;
    boolean weighed = job.guarantees.wholeLoad();
    trial.copyFrom(current);
    int favoured =
        complete ? removal.forKeeping(trial) : removal.forLoading(trial, costs.urgencies, weighed);
    placer.view.forget();
    placer.weights.draw(random, weighed && !complete);
    placer.weights.freeStanding =
        (weighed || placer.view.refusesFloor) && random.chance(Steps.FREE_STANDING);
    if (complete || random.chance(0.5)) {
      placer.weights.toTheCab(random.between(0, Steps.DEEPEST), random.between(-0.5, 0.5));
    }
    double leftLimit =
        complete ? 0 : leftCost(current) + charge.of(penalty) + Steps.HEAT * random.tail();
    if (favoured >= 0) {
      placer.insert(trial, boxes.itemOf[favoured], false);
    }
    double most =
        complete ? 0 : leftLimit + EarlierPlaces.KEEPING * (current.size - current.movable);
    boolean gained =
        recreate(trial, current.leftCount, most, complete) && judge(complete, leftLimit);
    if (job.proof().isEmpty()) {
      costs.raise(current, ++steps, false);
    }
    charge.endStep(penalty);
    return gained;
  }

  private boolean judge(boolean wasComplete, double leftLimit) {
    double trialPenalty = penaltyOf(trial);
    boolean complete = trial.leftCount == 0 && trialPenalty == 0;
    double moving =
        EarlierPlaces.KEEPING
            * (earlier.keptIn(Placer.boxesOf(current)) - earlier.keptIn(Placer.boxesOf(trial)));
    if (!wasComplete) {
      return (complete || leftCost(trial) + charge.of(trialPenalty) + moving <= leftLimit)
          && accept(trialPenalty, preferencesOf(trial));
    }
    double limit = preferences - moving + Steps.COMPLETE_HEAT * random.tail();
    double its = complete && limit >= 0 ? preferencesOf(trial) : Double.POSITIVE_INFINITY;
    return its <= limit && accept(0, its);
  }

  private boolean accept(double itsPenalty, double itsPreferences) {
    FlatLoad old = current;
    current = trial;
    trial = old;
    penalty = itsPenalty;
    preferences = itsPreferences;
    return offer();
  }

  /**
   * The loss of one box can make another tip, which only the audit sees. The search then goes back.
   */
  private boolean offer() {
    List<Packed> load = Placer.boxesOf(current);
    if (penalty > 0 || !best.isBeatenBy(load)) {
      return false;
    }
    if (best.offer(load)) {
      return true;
    }
    adopt(best.load().orElse(List.of()));
    return false;
  }

  /** Puts boxes back, and gives up with false once those that stay out cost more than a limit. */
  private boolean recreate(FlatLoad load, int outBefore, double limit, boolean withCare) {
    boolean everything = limit == Double.POSITIVE_INFINITY;
    if (!earlier.list.isEmpty() && (everything || random.chance(Steps.EARLIER_FIRST))) {
      restore(load);
    }
    double failed = 0;
    Set<Integer> hopeless = new HashSet<>();
    for (int box : inTurn(load)) {
      if (everything ? job.isFirstLoadLate() : job.clock.isTimeUp()) {
        return everything;
      }
      int kind = boxes.kindOf[box];
      boolean abstains = !everything && penalty > 0 && random.chance(Steps.ABSTAIN);
      if (abstains
          || hopeless.contains(kind)
          || !placer.insert(load, boxes.itemOf[box], withCare && !job.allOrNothing)) {
        if (!abstains) {
          hopeless.add(kind);
        }
        failed += costOf(box);
        if (failed > limit) {
          return false;
        }
        if (!everything && hopeless.size() > Steps.TRIES + Math.min(outBefore, Steps.TRIES)) {
          break;
        }
      }
    }
    return true;
  }

  private void restore(FlatLoad load) {
    BitSet wanted = new BitSet();
    for (int i = 0; i < load.leftCount; i++) {
      wanted.set(boxes.itemOf[load.left[i]]);
    }
    Set<Packed> present = new HashSet<>(Placer.boxesOf(load));
    for (Packed box : earlier.list) {
      if (wanted.get(box.item()) && !present.contains(box)) {
        placer.tryAt(load, box);
      }
    }
  }

  private int[] inTurn(FlatLoad load) {
    long[] queue = new long[load.leftCount];
    for (int i = 0; i < queue.length; i++) {
      int box = load.left[i];
      queue[i] = placer.weights.turnOf(box, boxes, costs.urgencies, random);
    }
    Arrays.sort(queue);
    int[] sorted = Arrays.stream(queue).mapToInt(entry -> (int) entry).toArray();
    return IntStream.concat(
            Arrays.stream(sorted).filter(this::isOfBegunStop),
            Arrays.stream(sorted).filter(box -> !isOfBegunStop(box)))
        .toArray();
  }

  private boolean isOfBegunStop(int box) {
    return begunStops.contains(boxes.shapeOf(box).kind.stop);
  }

  private double costOf(int box) {
    return costs.of(boxes.kindOf[box]) * (isOfBegunStop(box) ? Steps.BEGUN_STOP : 1);
  }

  private double leftCost(FlatLoad load) {
    return Arrays.stream(load.left, 0, load.leftCount).mapToDouble(this::costOf).sum();
  }

  private double penaltyOf(FlatLoad load) {
    placer.view.forget();
    return job.guarantees.wholeLoad() ? ExcessCharge.penalty(placer.view, load) : 0;
  }

  private double preferencesOf(FlatLoad load) {
    return job.allOrNothing || load.leftCount > 0
        ? 0
        : Steps.PREFERRING * boxes.count * job.rules(0).costs().ofLoad(placer.view.show(load));
  }
}
