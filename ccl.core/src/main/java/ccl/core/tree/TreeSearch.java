package ccl.core.tree;

import ccl.core.search.Job;

/** The strategies that build a load block by block. */
public final class TreeSearch {
  /**
   * The first load has about this many blocks, and a few for each box, so that it comes at once.
   */
  private static final int FIRST_GRIDS = 300;

  /** The search has about this many. More give it more choice, and slow each move. */
  private static final int BLOCKS = 10_000;

  /** Below this many boxes of a kind, on average, grids are few and pairs make up for them. */
  private static final double MIXED = 6;

  private TreeSearch() {}

  /** Puts the first box that fits, largest first, into each space in turn. */
  public static void firstFit(Job job) {
    greedy(job, 0, true);
  }

  /** Puts the most promising box into each space in turn. */
  public static void bestFit(Job job) {
    greedy(job, 0, false);
  }

  /** Runs the tree search box by box, as the thesis does. */
  public static void boxByBox(Job job) {
    Layout layout = new Layout(job.cargo, job.guarantees, false);
    search(job, new Beam(job, layout, new Palette(job, layout, 0, 0)), 1);
  }

  /** Makes one quick load of blocks, from the cab end, as a crew would like it. */
  public static void quickLoad(Job job) {
    greedy(job, FIRST_GRIDS + 4 * job.cargo.boxes, false);
  }

  /** Runs the tree search over blocks, until a share of the budget is used. */
  public static void blocks(Job job, double until) {
    Layout layout = new Layout(job.cargo, job.guarantees, false);
    boolean mixed = job.cargo.boxes < MIXED * job.cargo.kinds.length;
    search(job, new Beam(job, layout, new Palette(job, layout, BLOCKS, mixed ? BLOCKS : 0)), until);
  }

  private static void greedy(Job job, int grids, boolean firstFit) {
    Layout layout = new Layout(job.cargo, job.guarantees, true);
    Loader loader = new Loader(job, 0, layout, new Palette(job, layout, grids, 0), firstFit);
    State state = loader.root();
    loader.complete(state, true);
    job.clock.spend(1);
    job.offer(loader.unpack(state));
  }

  private static void search(Job job, Beam beam, double until) {
    Pace pace =
        job.budget.breadth().isPresent()
            ? Pace.fixed(job.clock, job.budget.breadth().getAsInt())
            : Pace.until(job.clock, until);
    long before = -1;
    // A pass that finds no new state to judge would be repeated for ever.
    while (!job.isOver()
        && job.clock.used() < until
        && beam.pass(pace)
        && job.clock.effort() > before
        && pace.nextPass()) {
      before = job.clock.effort();
    }
  }
}
