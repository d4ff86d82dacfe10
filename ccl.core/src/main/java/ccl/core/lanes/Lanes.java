package ccl.core.lanes;

import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Pose;
import ccl.core.flat.FastRandom;
import ccl.core.search.Job;
import ccl.core.search.LiveLoad;
import ccl.core.search.LoadShifter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Seeks a complete load on the floor, with each box against a side wall. It anneals the boxes'
 * order, sides and turns, and their places follow: each goes as far toward the cab as the earlier
 * ones allow.
 */
public final class Lanes {
  // Fewer boxes, or a floor less covered, are easy for the other searches.
  private static final int LEAST_BOXES = 12;
  private static final double LEAST_COVER = 0.8;

  /** Narrower boxes, as a share of the width, could stand three abreast. */
  private static final double LEAST_WIDTH = 1.0 / 3;

  // It cools several times from the start, since a short run often ends in the wrong pattern.
  private static final int RUNS = 12;
  private static final int STEPS = 2000;
  private static final int STEPS_PER_EFFORT = 50;

  /** The first temperature, as a share of the floor's length. */
  private static final double HEAT = 0.004;

  /**
   * How much the shorter lane's length counts. It rewards a turn that does not yet shorten the
   * load.
   */
  private static final double SHORTER_LANE = 0.7;

  /** How often the step is halved when a load is moved to suit the axles. */
  private static final int REFINEMENTS = 4;

  private record Entry(int kind, int item, Pose pose, boolean right) {}

  private final Job job;
  private final Cargo cargo;
  private final FastRandom random;
  private final long[] ends;
  private boolean settled;

  private Lanes(Job job) {
    this.job = job;
    cargo = job.cargo;
    random = new FastRandom(job.budget.seed());
    ends = new long[cargo.boxes];
  }

  /**
   * Returns whether all boxes could stand on the floor, nearly covering it, and mostly two abreast.
   */
  public static boolean suit(Cargo cargo) {
    double area = 0;
    double wide = 0;
    for (Kind kind : cargo.kinds) {
      double own =
          kind.quantity()
              * kind.poses.stream()
                  .mapToDouble(pose -> (double) pose.dx() * pose.dy())
                  .min()
                  .orElseThrow();
      area += own;
      wide += kind.least(1) > LEAST_WIDTH * cargo.hold.width() ? own : 0;
    }
    double floor = (double) cargo.hold.length() * cargo.hold.width();
    return cargo.boxes >= LEAST_BOXES && area <= floor && wide >= LEAST_COVER * floor;
  }

  /**
   * Searches until a share of the budget is used. It stops at a load that the rules refuse, as it
   * knows none.
   */
  public static void run(Job job, double until) {
    Lanes lanes = new Lanes(job);
    for (int run = 0; run < RUNS && !lanes.settled && job.clock.used() < until; run++) {
      lanes.anneal(until);
    }
  }

  private void anneal(double until) {
    Entry[] current = first();
    double cost = cost(current);
    for (int step = 1; step <= STEPS && !settled; step++) {
      Entry[] trial = changed(current);
      double limit = cost + HEAT * (STEPS - step) / STEPS * random.tail();
      double trialCost = cost(trial);
      if (trialCost <= limit) {
        current = trial;
        cost = trialCost;
      }
      if (step % STEPS_PER_EFFORT == 0) {
        job.clock.spend(1);
        if (job.clock.isOver() || job.clock.used() >= until) {
          return;
        }
      }
    }
  }

  /** The last stop comes first, and each box takes the least length. */
  private Entry[] first() {
    List<Entry> entries = new ArrayList<>();
    for (int kind = 0; kind < cargo.kinds.length; kind++) {
      Kind boxes = cargo.kinds[kind];
      Pose shortest = boxes.poses.stream().min(Comparator.comparingInt(Pose::dx)).orElseThrow();
      for (int box = 0; box < boxes.quantity(); box++) {
        entries.add(new Entry(kind, boxes.item(box), shortest, false));
      }
    }
    entries.sort(
        Comparator.comparingInt((Entry entry) -> -stop(entry))
            .thenComparingInt(entry -> entry.pose.dy()));
    Entry[] order = entries.toArray(Entry[]::new);
    for (int i = 1; i < order.length; i += 2) {
      order[i] = onSide(order[i], true);
    }
    return order;
  }

  /**
   * Turns a box, sends it across, or has it change places with another of its stop; or two of
   * these.
   */
  private Entry[] changed(Entry[] order) {
    Entry[] next = order.clone();
    for (int changes = 1 + random.below(2); changes > 0; changes--) {
      int at = random.below(next.length);
      int other = random.below(next.length);
      Entry one = next[at];
      List<Pose> poses = cargo.kinds[one.kind].poses;
      int way = random.below(4);
      if (way == 0) {
        next[at] = new Entry(one.kind, one.item, poses.get(random.below(poses.size())), one.right);
      } else if (way == 1 || stop(one) != stop(next[other])) {
        next[at] = onSide(one, !one.right);
      } else if (way == 2) {
        Entry two = next[other];
        next[at] = onSide(two, one.right);
        next[other] = onSide(one, two.right);
      } else {
        int from = Math.min(at, other);
        System.arraycopy(
            next,
            at < other ? from + 1 : from,
            next,
            at < other ? from : from + 1,
            Math.abs(at - other));
        next[other] = one;
      }
    }
    return next;
  }

  /** A load that is too long costs more than any that only misses a rule about the whole. */
  private double cost(Entry[] order) {
    long[] lanes = new long[2];
    for (int i = 0; i < order.length; i++) {
      Entry box = order[i];
      long x = lanes[box.right ? 1 : 0];
      for (int j = i - 1; j >= 0; j--) {
        if (ends[j] > x && order[j].pose.dy() + box.pose.dy() > cargo.hold.width()) {
          x = ends[j];
        }
      }
      ends[i] = x + box.pose.dx();
      lanes[box.right ? 1 : 0] = ends[i];
    }
    long longer = Math.max(lanes[0], lanes[1]);
    return longer <= cargo.hold.length()
        ? judge(order)
        : 1
            + ((double) longer + SHORTER_LANE * (double) Math.min(lanes[0], lanes[1]))
                / cargo.hold.length();
  }

  /**
   * Offers a load that is short enough if it is valid, and returns by how much it misses the rules
   * about the whole.
   */
  private double judge(Entry[] order) {
    LiveLoad load = new LiveLoad(cargo);
    for (int i = 0; i < order.length; i++) {
      Pose pose = order[i].pose;
      load.push(
          order[i].kind,
          order[i].item,
          (int) ends[i] - pose.dx(),
          order[i].right ? cargo.hold.width() - pose.dy() : 0,
          0,
          pose.dx(),
          pose.dy(),
          pose.dz());
    }
    double excess =
        job.guarantees.wholeLoad() ? LoadShifter.shift(load, job.rules(0), REFINEMENTS) : 0;
    if (excess == 0) {
      settled = true;
      Packing packing = load.toPacking();
      if (job.audit(job.inLoadingOrder(packing)).isEmpty()) {
        job.offer(packing);
      }
    }
    return Math.min(1, excess);
  }

  private int stop(Entry entry) {
    return cargo.kinds[entry.kind].stop;
  }

  private static Entry onSide(Entry entry, boolean right) {
    return new Entry(entry.kind, entry.item, entry.pose, right);
  }
}
