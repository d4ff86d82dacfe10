package ccl.core.tree;

import ccl.core.bind.BoundRule;
import ccl.core.search.Job;
import ccl.core.search.RuleChecker;
import java.util.Set;

/** The strategies that build a load block by block. */
public final class TreeSearch {
  // The first load has about this many blocks, and a few for each box, so that it comes at once.
  private static final int FIRST_GRIDS = 300;
  private static final int FIRST_GRIDS_PER_BOX = 4;

  /** The search has about this many. More give it more choice, and slow each move. */
  private static final int BLOCKS = 10_000;

  /** Pairs are added up to this many blocks. More take longer to make than they gain. */
  private static final int WITH_PAIRS = 5_000;

  /** Below this many boxes of a kind, on average, grids are few and pairs make up for them. */
  private static final double MIXED = 6;

  /**
   * The share of the search for each of two trials, where it is not known how best to judge moves.
   */
  private static final double TRIAL = 0.12;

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
    SpacePolicy policy = new SpacePolicy(job.cargo, job.steering(0), false);
    search(
        job, new Beam(job, policy, new BlockCatalog(job, policy, 0, 0, false), Set.of(), false), 1);
  }

  /** Makes one quick load of blocks, from the cab end, as a crew would like it. */
  public static void quickLoad(Job job) {
    greedy(job, firstGrids(job), false);
  }

  /**
   * Runs the tree search over blocks, until a share of the budget is used. A rule with no hints
   * that refuses nothing in a first load is trusted until it does.
   */
  public static void blocks(Job job, double until) {
    SpacePolicy policy = new SpacePolicy(job.cargo, job.steering(0), false);
    int pairs = job.cargo.boxes < MIXED * job.cargo.kinds.length ? WITH_PAIRS : 0;
    Set<String> trusted = Set.of();
    boolean refusing = false;
    if (job.rules(0).list().stream().anyMatch(BoundRule::isHintFree)) {
      RuleChecker asked = greedy(job, firstGrids(job), false).checker();
      trusted = asked.hintFree(false);
      refusing = !asked.hintFree(true).isEmpty();
    }
    BlockCatalog catalog = new BlockCatalog(job, policy, BLOCKS, pairs, refusing);
    boolean forecasts = Forecast.suits(job, policy);
    if (forecasts && policy.spacing.groups() > 1 && job.budget.breadth().isEmpty()) {
      forecasts = forecastsDoBetter(job, policy, catalog, until);
    }
    Beam beam = new Beam(job, policy, catalog, trusted, forecasts);
    search(job, beam, until);
    if (beam.misled) {
      search(
          job,
          new Beam(
              job,
              policy,
              refusing ? catalog : new BlockCatalog(job, policy, BLOCKS, pairs, true),
              Set.of(),
              forecasts),
          until);
    }
  }

  /**
   * A forecast takes any room to suit any box. Where zones keep stops apart that may mislead it, so
   * both judges get a trial.
   */
  private static boolean forecastsDoBetter(
      Job job, SpacePolicy policy, BlockCatalog catalog, double until) {
    double trial = TRIAL * (until - job.clock.used());
    search(job, new Beam(job, policy, catalog, Set.of(), false), job.clock.used() + trial);
    double byCompletions = job.score();
    search(job, new Beam(job, policy, catalog, Set.of(), true), job.clock.used() + trial);
    return job.score() > byCompletions;
  }

  private static int firstGrids(Job job) {
    return FIRST_GRIDS + FIRST_GRIDS_PER_BOX * job.cargo.boxes;
  }

  private static Loader greedy(Job job, int grids, boolean firstFit) {
    SpacePolicy policy = new SpacePolicy(job.cargo, job.steering(0), true);
    Loader loader =
        new Loader(job, 0, policy, new BlockCatalog(job, policy, grids, 0, false), firstFit);
    State state = loader.root();
    loader.complete(state, true);
    job.clock.spend(1);
    job.offer(loader.unpack(state));
    return loader;
  }

  private static void search(Job job, Beam beam, double until) {
    BreadthSchedule schedule =
        job.budget.breadth().isPresent()
            ? BreadthSchedule.fixed(job.clock, job.budget.breadth().getAsInt(), beam.mostMoves())
            : BreadthSchedule.until(job.clock, until, beam.mostMoves());
    long before = -1;
    // A pass that finds no new state to judge would be repeated for ever.
    while (!job.isOver()
        && job.clock.used() < until
        && !beam.misled
        && beam.pass(schedule)
        && job.clock.effort() > before
        && schedule.nextPass()) {
      before = job.clock.effort();
    }
  }
}
