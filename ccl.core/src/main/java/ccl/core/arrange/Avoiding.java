package ccl.core.arrange;

import ccl.core.arrange.Tuning.Limits;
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
  private Avoiding() {}

  /** Offers complete loads that avoid the severe costs of a load, and then theirs. */
  static void run(Job job, Packing start, Arranger.Fitter fitter, Consumer<Packing> offer) {
    BitSet limited = new BitSet();
    long patience = Limits.PATIENCE * job.cargo.boxes;
    Packing last = start;
    while (!job.clock.isOver() && !last.boxes().isEmpty() && limitMore(job, last, limited)) {
      Job hunt =
          job.withLimits((BitSet) limited.clone(), job.clock.share(Limits.HUNT).atMost(patience));
      hunt.markProbed(); // A guess would split a budget that is short already.
      fitter.fit(hunt, Packing.EMPTY);
      last = hunt.best();
      mend(job.part(job.cargo, job.clock.atMost(patience), true), last, offer);
    }
  }

  /** Mending pays no heed to cost, so several tries give a choice. */
  private static void mend(Job job, Packing load, Consumer<Packing> offer) {
    int wanted = load.boxes().size() == job.cargo.boxes ? 1 : Limits.MENDINGS;
    int mended = 0;
    for (int attempt = 0;
        mended < wanted
            && !job.clock.isOver()
            && (mended == 0 || job.clock.used() < Limits.CHOOSING);
        attempt++) {
      Job mending = job.part(job.cargo, job.clock, true);
      RuinAndRecreate search = new RuinAndRecreate(mending, true, attempt);
      search.mend(load);
      search.run(1, Limits.MENDING_STEPS + (mended == 0 ? attempt : 0));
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
    return Arrays.stream(severe).sum() >= Limits.WORTH_IT && limited.cardinality() > known;
  }
}
