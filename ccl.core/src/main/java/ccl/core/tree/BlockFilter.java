package ccl.core.tree;

import ccl.core.cargo.Hold;
import ccl.core.search.Job;
import ccl.core.search.RuleChecker;

/**
 * Finds the blocks that a rule refuses for what they are, such as too high a stack, and not where.
 */
final class BlockFilter {
  /** A larger block takes too long to ask about. */
  private static final int MOST_BOXES = 150;

  /** Bounds the time: the boxes that are shown in all. */
  private static final long MOST_WORK = 400_000;

  /** A block is tried in so many places along the floor, each at another side. */
  private static final int PLACES = 4;

  private final Job job;
  private final RuleChecker checker;
  private long work;

  BlockFilter(Job job) {
    this.job = job;
    checker = new RuleChecker(job.cargo, job.rules(0), hints -> true);
  }

  boolean isRefusedAlone(Block block) {
    if (block.boxes == 1 || block.boxes > MOST_BOXES || work > MOST_WORK || job.clock.isTimeUp()) {
      return false;
    }
    Hold hold = job.cargo.hold;
    for (int place = 0; place < PLACES; place++) {
      work += block.boxes;
      checker.load.truncate(0);
      long along = (long) (hold.length() - block.dx) * place / (PLACES - 1);
      block.unpack(checker.load, (int) along, place % 2 * (hold.width() - block.dy), 0);
      if (checker.refuser(0) == null) {
        return false;
      }
    }
    return true;
  }
}
