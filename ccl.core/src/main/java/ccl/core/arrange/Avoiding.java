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

  /** The share of the budget for one hunt. What it leaves is for mending its load. */
  private static final double HUNT = 0.45;

  /** A hunt or a mending gives up after this many trial loads for each box. */
  private static final long PATIENCE = 200;

  /** Mending begins anew after this many steps, as a longer one has scrambled the load anyway. */
  private static final int MENDING_STEPS = 60;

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
      Job mending = job.part(job.cargo, job.clock.atMost(patience), true);
      for (int attempt = 0; !mending.isOver(); attempt++) {
        RuinAndRecreate search = new RuinAndRecreate(mending, true, attempt);
        search.mend(last);
        search.run(1, MENDING_STEPS);
      }

      if (mending.isComplete()) {
        offer.accept(mending.best());
      }
    }
  }

  /** Adds the preferences that charge a load severely. Returns whether another hunt is worth it. */
  private static boolean limitMore(Job job, Packing load, BitSet limited) {
    double[] severe = job.rules(0).costs().severe(LiveLoad.of(job.cargo, load.boxes()));
    int known = limited.cardinality();
    IntStream.range(0, severe.length)
        .filter(preference -> severe[preference] > 0)
        .forEach(limited::set);
    return Arrays.stream(severe).sum() >= WORTH_IT && limited.cardinality() > known;
  }
}
