package ccl.core;

import ccl.api.rule.Hints;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.guess.Guess;
import ccl.core.lanes.Lanes;
import ccl.core.proof.Proofs;
import ccl.core.ruin.RuinAndRecreate;
import ccl.core.search.Job;
import ccl.core.tree.TreeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy: shares the budget among proofs, the tree search, and ruin and recreate.
 * {@link #runPhases} is the whole plan.
 */
final class Auto {
  /** Up to this many boxes, moving single boxes beats building with blocks. */
  private static final int FEW = 40;

  /** Below this many boxes of a kind, on average, blocks are of little use. */
  private static final double UNLIKE = 1.5;

  /** Steps after which a load is hard enough for the proofs to be worth their time. */
  private static final int EASY_STEPS = 32;

  /**
   * With many like boxes, a neighbour's load gets only so many steps, as blocks soon build a new
   * one.
   */
  private static final int GLANCE = 4;

  // The share of the budget for following a guess. The rest is all that a wrong one leaves.
  private static final double GUESS = 0.92;
  private static final double GUESS_IN_CHECK = 0.6;

  // The smallest boxes, up to one share of the worth, are tucked in last if they are the other
  // share of the boxes.
  private static final double TINY_WORTH = 0.06;
  private static final double TINY_BOXES = 0.3;

  /** The share of the budget for the bulk, before the tiny boxes are tucked in. */
  private static final double BULK_SHARE = 0.7;

  /** The most of the budget for pallets that stand two abreast. */
  private static final double LANES_SHARE = 0.4;

  // Cargo is mixed below so many boxes of a kind, on average, and roomy below this fill.
  private static final double MIXED = 3;
  private static final double ROOMY = 0.6;

  /**
   * In a solve of few boxes or of such cargo, the share of the budget for seeking a complete load.
   */
  private static final double FIT_SHARE = 0.3;

  // Steps of the first enumeration, how much longer each later one is, and how many of its steps go
  // to one of the search. Short turns settle easy loads soon, and repeat more work on hard ones.
  private static final int FIRST_ENUMERATION = 2000;
  private static final int TURN_GROWTH = 4;
  private static final int ENUMERATED_PER_STEP = 8;

  // The tree search's share of what is left, before ruin and recreate goes on from its load: in a
  // check, with few boxes, with stops, with stops and overhang, and with rules about the whole.
  // Else it has all.
  private static final double CHECK_TREE = 0.7;
  private static final double FEW_TREE = 0.1;
  private static final double STOP_TREE = 0.95;
  private static final double OVERHANG_TREE = 0.5;
  private static final double WHOLE_LOAD_TREE = 0.4;
  private static final double ALL = 1;

  private final Job job;
  private final Packing neighbour;
  private final boolean isBulk;
  private final boolean few;
  private final boolean unlike;
  private final boolean huge;

  /** The search of the easy steps, which later phases go on with. */
  private @Nullable RuinAndRecreate opening;

  private Auto(Job job, Packing neighbour, boolean isBulk) {
    this.job = job;
    this.neighbour = neighbour;
    this.isBulk = isBulk;
    few = job.cargo.boxes <= FEW;
    unlike = job.cargo.boxes < UNLIKE * job.cargo.kinds.length;
    huge = job.cargo.boxes > RuinAndRecreate.MOST_BOXES;
  }

  static void run(Job job) {
    run(job, Packing.EMPTY);
  }

  /** Searches, beginning with what is valid of a neighbouring route's load. */
  static void run(Job job, Packing neighbour) {
    new Auto(job, neighbour, false).runPhases();
  }

  private void runPhases() {
    if (mayBeEasy()) {
      takeEasySteps(few || unlike ? EASY_STEPS : GLANCE);
    }
    if (needsQuickLoad()) {
      TreeSearch.quickLoad(job);
    }
    if (isUndecided()) {
      proveByBounds();
    }
    if (mayStandInLanes()) {
      Lanes.run(job, LANES_SHARE);
    }
    if (mayGuessHints()) {
      followGuess(job.allOrNothing ? GUESS_IN_CHECK : GUESS);
    }
    if (isRoomyAndMixed()) {
      new RuinAndRecreate(job, true).run(FIT_SHARE, Long.MAX_VALUE);
    }

    if (job.isOver()) {
      return;
    }
    if (huge) {
      TreeSearch.blocks(job, ALL);
    } else if (hasManyTinyBoxes()) {
      loadBulkFirst(BULK_SHARE);
    } else {
      if (mayFitBoxByBox()) {
        fitOrRefute(Objects.requireNonNull(opening), job.allOrNothing ? ALL : FIT_SHARE);
      }
      searchTree(treeShare());
      improve(ALL);
    }
  }

  private boolean mayBeEasy() {
    return job.proof().isEmpty() && (few || (!huge && !neighbour.boxes().isEmpty()));
  }

  private void takeEasySteps(int steps) {
    opening = new RuinAndRecreate(job, true);
    if (!neighbour.boxes().isEmpty()) {
      opening.mend(neighbour);
    }
    opening.run(ALL, steps);
  }

  private boolean needsQuickLoad() {
    return !job.isComplete() && (!few || job.best().boxes().isEmpty());
  }

  private boolean isUndecided() {
    return !job.isComplete() && job.proof().isEmpty();
  }

  private void proveByBounds() {
    Proofs.byBounds(job.cargo, job.guarantees).ifPresent(job::refute);
  }

  private boolean mayStandInLanes() {
    return few && isUndecided() && Lanes.suit(job.cargo);
  }

  private boolean mayGuessHints() {
    return !job.isOver() && !job.isProbed();
  }

  /** Runs all phases as if the rules with no hints kept those that they seem to. */
  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  private void followGuess(double share) {
    Hints guess = Guess.of(job);
    if (guess != Hints.NONE) {
      job.lend(share, guess, steered -> run(steered, neighbour));
    }
    job.markProbed();
  }

  /** Such cargo fits sooner box by box, and lies lower than in the tree search's walls. */
  private boolean isRoomyAndMixed() {
    return !job.allOrNothing
        && !few
        && !huge
        && isUndecided()
        && job.cargo.boxes < MIXED * job.cargo.kinds.length
        && job.cargo.volume < ROOMY * job.cargo.hold.volume();
  }

  private boolean hasManyTinyBoxes() {
    return !job.allOrNothing
        && !isBulk
        && !few
        && hasOrderedStops()
        && job.cargo.boxes - bulk().stream().mapToInt(Kind::quantity).sum()
            >= TINY_BOXES * job.cargo.boxes;
  }

  /** Returns all kinds but the smallest, which together are worth next to nothing. */
  private List<Kind> bulk() {
    Cargo cargo = job.cargo;
    List<Kind> bulk = new ArrayList<>(cargo.largest(cargo.kinds.length));
    double spared = 0;
    for (int i = bulk.size() - 1; i > 0; i--) {
      spared += bulk.get(i).worth * bulk.get(i).quantity();
      if (spared > TINY_WORTH * cargo.worth) {
        break;
      }
      bulk.remove(i);
    }
    return bulk;
  }

  /** Tucks tiny boxes in last, lest a later stop's stand where an earlier stop's pallets must. */
  private void loadBulkFirst(double share) {
    Job part = job.part(job.cargo.of(bulk()), job.clock.share(share), false);
    new Auto(part, Packing.EMPTY, true).runPhases();
    job.offer(part.best());
    RuinAndRecreate finish = new RuinAndRecreate(job, false);
    boolean asGood = part.nearest().worth() > job.best().worth() * (1 - TINY_WORTH);
    finish.startFrom(asGood ? part.nearest() : job.nearest());
    finish.run(ALL, Long.MAX_VALUE);
  }

  private boolean mayFitBoxByBox() {
    return few && job.proof().isEmpty();
  }

  /** Alternates between looking for a complete load and ruling one out, each for ever longer. */
  private void fitOrRefute(RuinAndRecreate search, double until) {
    for (long steps = FIRST_ENUMERATION;
        !job.isOver() && job.proof().isEmpty() && job.clock.used() < until;
        steps *= TURN_GROWTH) {
      search.run(until, steps / ENUMERATED_PER_STEP);
      if (!job.isOver()) {
        Proofs.byEnumeration(job.cargo, job.guarantees, steps, job.clock::isTimeUp)
            .ifPresent(job::refute);
      }
    }
  }

  private double treeShare() {
    if (job.allOrNothing) {
      return CHECK_TREE;
    }
    if (few) {
      return FEW_TREE;
    }
    if (job.guarantees.wholeLoad()) {
      return WHOLE_LOAD_TREE;
    }
    if (hasOrderedStops()) {
      return job.steering(0).support() < 1 ? OVERHANG_TREE : STOP_TREE;
    }
    return ALL;
  }

  private boolean hasOrderedStops() {
    return job.cargo.hasStops() && job.steering(0).blocking().isOrdered();
  }

  private void searchTree(double share) {
    if (!job.isOver()) {
      TreeSearch.blocks(job, job.clock.used() + (1 - job.clock.used()) * share);
    }
  }

  /** Goes on from the best load so far by ruin and recreate. */
  private void improve(double until) {
    if (job.isOver()) {
      return;
    }
    RuinAndRecreate finish = new RuinAndRecreate(job, job.allOrNothing);
    finish.startFrom(job.nearest());
    if (job.allOrNothing) {
      fitOrRefute(finish, until);
    } else {
      finish.run(until, Long.MAX_VALUE);
    }
  }
}
