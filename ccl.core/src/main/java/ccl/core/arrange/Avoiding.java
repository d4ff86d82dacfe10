package ccl.core.arrange;

import ccl.core.cargo.Packing;
import ccl.core.ruin.RuinAndRecreate;
import ccl.core.search.Job;
import ccl.core.search.LiveLoad;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Where room is scarce, greedy building fails. The search for a complete load packs far tighter,
 * and is here given the preferences that charge most as if they were rules.
 */
final class Avoiding {
  /** It is tried while the boxes that are charged severely add this much to a load's cost. */
  private static final double WORTH_IT = 0.15;

  /** The share of the budget for one search. What it leaves is for mending its load. */
  private static final double HUNT = 0.3;

  /** A search or a mending gives up after this many trial loads for each box. */
  private static final long PATIENCE = 200;

  /**
   * Mending begins anew after about this many steps, as a longer one has scrambled the load anyway.
   */
  private static final int MENDING_STEPS = 20;

  // So many mended loads are tried, within this share of what is left once there is one.
  private static final int MENDINGS = 16;
  private static final double CHOOSING = 0.5;

  private Avoiding() {}

  /** Offers complete loads that avoid the severe costs of a load, and then theirs. */
  static void run(Job job, Packing start, Arranger.Fitter fitter, Consumer<Packing> offer) {
    BitSet limited = new BitSet();
    long patience = PATIENCE * job.cargo.boxes;
    Packing last = start;
    while (!job.clock.isOver() && !last.boxes().isEmpty() && limitMore(job, last, limited)) {
      Job hunt = job.withLimits((BitSet) limited.clone(), job.clock.share(HUNT).atMost(patience));
      hunt.markProbed(); // A guess would split a budget that is short already.
      fitter.fit(hunt, Packing.EMPTY);
      last = hunt.best();
      mend(job.part(job.cargo, job.clock.atMost(patience), true), last, offer);
    }
  }

  /** Mending pays no heed to cost, so several tries give a choice. */
  private static void mend(Job job, Packing load, Consumer<Packing> offer) {
    int wanted = load.boxes().size() == job.cargo.boxes ? 1 : MENDINGS;
    int mended = 0;
    for (int attempt = 0;
        mended < wanted && !job.clock.isOver() && (mended == 0 || job.clock.used() < CHOOSING);
        attempt++) {
      Job mending = job.part(job.cargo, job.clock, true);
      RuinAndRecreate search = new RuinAndRecreate(mending, true, attempt);
      search.mend(load);
      search.run(1, MENDING_STEPS + (mended == 0 ? attempt : 0));
      if (mending.isComplete()) {
        offer.accept(mending.best());
        mended++;
      }
    }
  }

  /** Adds the preferences that charge a load severely. Returns whether to search again. */
  private static boolean limitMore(Job job, Packing load, BitSet limited) {
    double[] severe = job.rules(0).costs().severe(LiveLoad.of(job.cargo, load.boxes()));
    int known = limited.cardinality();
    IntStream.range(0, severe.length)
        .filter(preference -> severe[preference] > 0)
        .forEach(limited::set);
    return Arrays.stream(severe).sum() >= WORTH_IT && limited.cardinality() > known;
  }
}
