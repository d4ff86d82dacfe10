package ccl.core.tree;

import ccl.api.internal.search.Clock;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.search.Job;
import ccl.core.search.Steering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the blocks that a search may use, in batches that are loaded one after another. */
final class BlockCatalog {
  /** Even a box of no value has this much appeal, so that it is loaded where there is room. */
  private static final double LEAST_APPEAL = 1e-6;

  /** The most of the time that is left for making pairs. In a short search they could take all. */
  private static final double PAIRING = 0.2;

  private final Powers ofCount;
  private final Powers ofLength;
  private final Powers ofWidth;
  private final Powers ofHeight;

  /** One power of whole numbers over a unit, each worked out once. */
  private record Powers(double unit, double exponent, Map<Integer, Double> known) {
    Powers(double unit, double exponent) {
      this(unit, exponent, new HashMap<>());
    }

    double of(int number) {
      return exponent == 0
          ? 1
          : known.computeIfAbsent(number, any -> StrictMath.pow(number / unit, exponent));
    }
  }

  final Batch[] batches;

  /** The size of the largest batch's bit set. */
  final int words;

  /**
   * Makes the blocks.
   *
   * @param grids about how many simple blocks to make; 0 for single boxes only
   * @param pairs up to how many blocks in all to add composite ones
   * @param filtered whether to leave out those that the rules refuse even alone
   */
  BlockCatalog(Job job, SpacePolicy policy, int grids, int pairs, boolean filtered) {
    BlockWeights weights = policy.weights;
    ofCount = new Powers(1, -weights.fewBoxes());
    ofLength = new Powers(policy.hold.length(), weights.shape().x());
    ofWidth = new Powers(policy.hold.width(), weights.shape().y());
    ofHeight = new Powers(policy.hold.height(), weights.shape().z());
    Steering steering = job.steering(0);
    BlockFilter filter = filtered ? new BlockFilter(job) : null;
    Cargo cargo = job.cargo;
    Kind[] kinds = cargo.kinds;
    Grids maker = new Grids(cargo, steering);
    double[] appeal = appeal(cargo);
    List<Batch> list = new ArrayList<>();
    int widest = 0;
    Clock pairing = job.clock.share(PAIRING);

    for (int from = 0, to = 0; from < kinds.length; from = to) {
      List<Block> blocks = new ArrayList<>();
      long boxes = 0;
      do {
        boxes += kinds[to].quantity();
        maker.add(to, (int) ((long) grids * kinds[to].quantity() / cargo.boxes), blocks);
        to++;
      } while (to < kinds.length && (!policy.byStop || kinds[to].stop == kinds[from].stop));
      if (filter != null) {
        blocks.removeIf(filter::isRefusedAlone);
      }
      int simple = blocks.size();
      int most = (int) (pairs * boxes / cargo.boxes);
      if (most > blocks.size()) {
        Pairs.add(cargo, steering, blocks, most, pairing);
      }
      if (filter != null) {
        blocks.subList(simple, blocks.size()).removeIf(filter::isRefusedAlone);
      }
      Batch batch =
          new Batch(from, to, policy.spacing, blocks, block -> merit(block, cargo, appeal));
      list.add(batch);
      widest = Math.max(widest, batch.words);
    }
    batches = list.toArray(new Batch[0]);
    words = widest;
  }

  /** The part of a block's score that does not depend on where it goes. */
  private double merit(Block block, Cargo cargo, double[] appeal) {
    double sum = 0;
    for (int i = 0; i < block.kinds.length; i++) {
      sum += block.counts[i] * cargo.kinds[block.kinds[i]].volume * appeal[block.kinds[i]];
    }
    double shape = ofLength.of(block.dx) * ofWidth.of(block.dy) * ofHeight.of(block.dz);
    return Math.max(
        BlockScorer.LEAST_SCORE, sum / cargo.hold.volume() * shape * ofCount.of(block.boxes));
  }

  /** Rates each kind from 0 to 1 by its worth for the room and the payload that it takes. */
  private static double[] appeal(Cargo cargo) {
    double volumeDemand = cargo.volume / cargo.hold.volume();
    double weightDemand =
        cargo.weight > cargo.hold.payload() ? cargo.weight / cargo.hold.payload() : 0;
    double[] appeal = new double[cargo.kinds.length];
    double best = 0;
    for (int i = 0; i < appeal.length; i++) {
      Kind kind = cargo.kinds[i];
      double cost = volumeDemand * volumeDemand * kind.volume / cargo.volume;
      cost += weightDemand > 0 ? weightDemand * weightDemand * kind.weight / cargo.weight : 0;
      appeal[i] = kind.worth / cost;
      best = Math.max(best, appeal[i]);
    }
    for (int i = 0; i < appeal.length; i++) {
      double share = appeal[i] / best;
      appeal[i] = Math.max(LEAST_APPEAL, share * share * share);
    }
    return appeal;
  }
}
