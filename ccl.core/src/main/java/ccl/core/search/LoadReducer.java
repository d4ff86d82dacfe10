package ccl.core.search;

import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The last resort of a search whose best load misses a rule about the whole: takes boxes out until
 * it does not.
 */
public final class LoadReducer {
  // Bound the work of peeling: the boxes in the load, and those that are compared for one removal.
  private static final int MOST_TO_PEEL = 300;
  private static final int CANDIDATES = 24;

  /** Each cut takes a further box for so many that are gone. Fewer ends sooner, and loses more. */
  private static final int GONE_PER_EXTRA_BOX = 4;

  private final Job job;

  private LoadReducer(Job job) {
    this.job = job;
  }

  /** Offers what it can save of the job's nearest load. */
  public static void run(Job job) {
    LoadReducer reducer = new LoadReducer(job);
    List<Packed> order = job.inLoadingOrder(job.nearest());
    if (order.size() <= MOST_TO_PEEL) {
      reducer.peel(new ArrayList<>(order));
    }
    reducer.offerBeginnings(order);
  }

  /** Takes off, again and again, the uncovered box without which the load misses least. */
  private void peel(List<Packed> boxes) {
    for (LiveLoad load = load(boxes); isOfInterest(load); load = load(boxes)) {
      if (job.rules(0).excess(load) == 0) {
        job.offerIfValid(load.toPacking());
        return;
      }
      LiveLoad whole = load;
      List<Integer> uncovered =
          IntStream.range(0, boxes.size())
              .filter(i -> whole.restingOn(whole.box(i)).isEmpty())
              .boxed()
              .toList();
      int chosen = uncovered.get(0);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < uncovered.size(); i += 1 + uncovered.size() / CANDIDATES) {
        int index = uncovered.get(i);
        Packed box = boxes.remove(index);
        double excess = job.rules(0).excess(load(boxes));
        boxes.add(index, box);
        chosen = excess < least ? index : chosen;
        least = Math.min(least, excess);
      }
      boxes.remove(chosen);
    }
  }

  /**
   * Offers ever shorter beginnings of the loading order, which the job may move back to where they
   * suit.
   */
  private void offerBeginnings(List<Packed> order) {
    int count = order.size();
    while (count > 1) {
      count = Math.max(1, count - 1 - (order.size() - count) / GONE_PER_EXTRA_BOX);
      LiveLoad part = load(order.subList(0, count));
      if (!isOfInterest(part)) {
        return;
      }
      job.offerIfValid(part.toPacking());
    }
  }

  private boolean isOfInterest(LiveLoad load) {
    return load.toPacking().worth() > job.best().worth()
        && (job.best().boxes().isEmpty() || !job.clock.isGraceUp());
  }

  private LiveLoad load(List<Packed> boxes) {
    return LiveLoad.of(job.cargo, boxes);
  }
}
