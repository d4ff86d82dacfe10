package ccl.core;

import ccl.api.rule.Hints;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.guess.Guess;
import ccl.core.proof.Proofs;
import ccl.core.ruin.RuinAndRecreate;
import ccl.core.search.Job;
import ccl.core.tree.TreeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The default strategy: shares the budget among proofs, the tree search, and ruin and recreate. */
final class Auto {
  /** Up to this many boxes, moving single boxes beats building with blocks. */
  private static final int FEW = 40;

  /** Steps after which a load is hard enough for the proofs to be worth their time. */
  private static final int EASY_STEPS = 32;

  /** Below this many boxes of a kind, on average, blocks are of little use. */
  private static final double UNLIKE = 1.5;

  // Past a few boxes, a neighbour's load gets a glance, as blocks soon build a new one. With unlike
  // boxes it gets more steps, up to a share of the budget.
  private static final int GLANCE = 4;
  private static final int MENDING_STEPS = 400;
  private static final double MENDING_SHARE = 0.6;

  /**
   * Steps of the first enumeration. Each later one, and each search between them, is four times as
   * long.
   */
  private static final int FIRST_ENUMERATION = 2000;

  /** In a solve of few boxes, the share of the budget for hunting a complete load. */
  private static final double HOPE = 0.3;

  // The tree search's share of what is left, before ruin and recreate goes on from its load: in a
  // check, with few boxes, with stops, and with rules about the whole. Else it has all.
  private static final double CHECK_TREE = 0.7;
  private static final double FEW_TREE = 0.1;
  private static final double STOP_TREE = 0.8;
  private static final double WHOLE_LOAD_TREE = 0.4;

  // The smallest boxes, up to one share of the worth, are tucked in last if they are the other
  // share of the boxes.
  private static final double TRIFLE = 0.06;
  private static final double SWARM = 0.3;

  /** The share of the budget for the bulk, before the trifles are tucked in. */
  private static final double BULK_SHARE = 0.7;

  // The share of the budget for following a guess at the hints.
  private static final double GUESS = 0.92;
  private static final double GUESS_IN_CHECK = 0.6;

  private Auto() {}

  static void run(Job job) {
    run(job, Packing.EMPTY);
  }

  /** Searches, beginning with what is valid of a neighbouring route's load. */
  static void run(Job job, Packing neighbour) {
    run(job, neighbour, true);
  }

  private static void run(Job job, Packing neighbour, boolean mayPart) {
    int boxes = job.cargo.boxes;
    boolean unlike = boxes < UNLIKE * job.cargo.kinds.length;
    RuinAndRecreate hunt = null;
    if (job.proof().isEmpty()
        && (boxes <= FEW
            || (!neighbour.boxes().isEmpty() && boxes <= RuinAndRecreate.MOST_BOXES))) {
      hunt = new RuinAndRecreate(job, true);
      if (!neighbour.boxes().isEmpty()) {
        hunt.mend(neighbour);
      }
      hunt.run(1, boxes <= FEW || unlike ? EASY_STEPS : GLANCE);
    }
    if (!job.isComplete() && (boxes > FEW || job.best().boxes().isEmpty())) {
      TreeSearch.quickLoad(job);
    }
    if (!job.isComplete() && job.proof().isEmpty()) {
      Proofs.byBounds(job.cargo, job.guarantees).ifPresent(job::refute);
    }
    if (!job.isOver() && !job.isProbed()) {
      followGuess(job, neighbour);
    }
    if (hunt != null && boxes > FEW && unlike) {
      hunt.run(MENDING_SHARE, MENDING_STEPS);
    }
    if (job.isOver()) {
      return;
    }
    if (boxes > RuinAndRecreate.MOST_BOXES) {
      TreeSearch.blocks(job, 1);
      return;
    }
    if (!job.allOrNothing && mayPart && bulkFirst(job)) {
      return;
    }
    if (job.proof().isEmpty() && boxes <= FEW) {
      hunt(job, Objects.requireNonNull(hunt), job.allOrNothing ? 1 : HOPE);
    }
    if (!job.isOver()) {
      TreeSearch.blocks(job, job.clock.used() + (1 - job.clock.used()) * treeShare(job));
    }
    if (!job.isOver()) {
      RuinAndRecreate finish = new RuinAndRecreate(job, job.allOrNothing);
      finish.startFrom(job.nearest());
      if (job.allOrNothing) {
        hunt(job, finish, 1);
      } else {
        finish.run(1, Long.MAX_VALUE);
      }
    }
  }

  /**
   * Where a swarm of small boxes is worth next to nothing, loads the others first and tucks it in
   * afterwards. Else a later stop's trifles would stand where an earlier stop's pallets must.
   */
  private static boolean bulkFirst(Job job) {
    Cargo cargo = job.cargo;
    if (cargo.boxes <= FEW || !cargo.hasStops() || !job.steering(0).blocking().isOrdered()) {
      return false;
    }
    List<Kind> bulk = new ArrayList<>(cargo.largest(cargo.kinds.length));
    double spared = 0;
    int trifles = 0;
    for (int i = bulk.size() - 1; i > 0; i--) {
      spared += bulk.get(i).worth * bulk.get(i).quantity();
      if (spared > TRIFLE * cargo.worth) {
        break;
      }
      trifles += bulk.remove(i).quantity();
    }
    if (trifles < SWARM * cargo.boxes) {
      return false;
    }
    Job part = job.part(cargo.of(bulk), job.clock.share(BULK_SHARE), false);
    run(part, Packing.EMPTY, false);
    job.offer(part.best());
    RuinAndRecreate finish = new RuinAndRecreate(job, false);
    finish.startFrom(
        part.nearest().worth() > job.best().worth() * (1 - TRIFLE)
            ? part.nearest()
            : job.nearest());
    finish.run(1, Long.MAX_VALUE);
    return true;
  }

  /**
   * Searches as if the rules with no hints kept those that they seem to. The guess may be wrong, so
   * a part of the budget is left for a search without it.
   */
  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  private static void followGuess(Job job, Packing neighbour) {
    Hints guess = Guess.of(job);
    if (guess != Hints.NONE) {
      job.lend(
          job.allOrNothing ? GUESS_IN_CHECK : GUESS, guess, steered -> run(steered, neighbour));
    }
    job.markProbed();
  }

  private static double treeShare(Job job) {
    if (job.allOrNothing) {
      return CHECK_TREE;
    }
    if (job.cargo.boxes <= FEW) {
      return FEW_TREE;
    }
    if (job.guarantees.wholeLoad()) {
      return WHOLE_LOAD_TREE;
    }
    return job.cargo.hasStops() && job.steering(0).blocking().isOrdered() ? STOP_TREE : 1;
  }

  /** Alternates between looking for a complete load and ruling one out, each for ever longer. */
  private static void hunt(Job job, RuinAndRecreate search, double until) {
    for (long steps = FIRST_ENUMERATION;
        !job.isOver() && job.proof().isEmpty() && job.clock.used() < until;
        steps *= 4) {
      search.run(until, steps / 8);
      if (!job.isOver()) {
        Proofs.byEnumeration(job.cargo, job.guarantees, steps, job.clock::isTimeUp)
            .ifPresent(job::refute);
      }
    }
  }
}
