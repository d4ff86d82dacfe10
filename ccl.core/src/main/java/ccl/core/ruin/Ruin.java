package ccl.core.ruin;

import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.Slider;
import org.jspecify.annotations.Nullable;

/**
 * The first half of a step: draws which boxes go out, how the rest is moved, and the weights by
 * which {@link Recreation} puts them back.
 */
final class Ruin {
  // A neighbouring route's load lacks only a few boxes, and random ruins mostly miss their places.
  // While it is mended, this share of steps evicts for one of them. Else that gains no time.
  private static final double EVICT = 0.7;

  // How often stacks are slid. The work grows with the square of the boxes, so past a number it is
  // rarer: by their count, and by a further factor.
  private static final double SLIDE = 0.3;
  private static final int SLIDE_FREELY_UP_TO = 80;
  private static final int SLIDE_RARER = 4;

  // Of the slides, the share that opens a gap for a stop; and of the others, the share lengthwise.
  private static final double GAP = 0.4;
  private static final double ALONG = 0.5;

  /** How often single boxes are pushed instead. */
  private static final double NUDGE = 0.6;

  /** How often the early stops of a route are loaded afresh, which undoes a bad start. */
  private static final double AFRESH = 0.005;

  // With rules about the whole load: how often a load is only slid, and how often a very heavy box
  // is set down away from the corners. Both move its centre, and neither loads more.
  private static final double SLIDE_ONLY = 0.1;
  private static final double RESERVE = 0.1;

  /** Where a rule may want gaps, how often free-standing places are tried, which is slow. */
  private static final double FREE_STANDING = 0.25;

  final InsertionWeights weights = new InsertionWeights();

  /** The box that room was made for, or -1; and the place that is kept for it, if any. */
  int favoured;

  BoxRemover.@Nullable ReservedPlace reserved;

  /** Whether every box that is out is to get a try. */
  boolean afresh;

  /** How many of the boxes that are out, counted from the first, were so before. */
  int outBefore;

  private final Boxes boxes;
  private final FastRandom random;
  private final BoxRemover remover;
  private final Slider slider;
  private final LeftOutCosts costs;
  private final boolean forAll;
  private final boolean wholeLoad;

  Ruin(Boxes boxes, FastRandom random, LeftOutCosts costs, boolean forAll, boolean wholeLoad) {
    this.boxes = boxes;
    this.random = random;
    this.costs = costs;
    this.forAll = forAll;
    this.wholeLoad = wholeLoad;
    remover = new BoxRemover(boxes, random);
    slider = new Slider(boxes, random);
  }

  /** Prepares a chain's first step, which takes nothing out and loads plainly. */
  void first(FlatLoad load) {
    begin(load, true);
    weights.plain();
    if (forAll) {
      openGap(load);
    }
  }

  /** Ruins a load in a way that is drawn at random. */
  void next(FlatLoad load, boolean mending, boolean refusesFloor) {
    begin(load, load.placed() == 0);
    weights.draw(random, wholeLoad);
    weights.freeStanding = refusesFloor && random.chance(FREE_STANDING);
    if (mending && !afresh && load.leftCount > 0 && random.chance(EVICT)) {
      if (random.chance(GAP)) {
        openGap(load);
      }
      favoured = remover.evict(load, costs.urgencies);
    } else if (boxes.veryHeavy.length > 0 && random.chance(RESERVE)) {
      reserved = remover.reserve(load);
      favoured = reserved.box();
      weights.freeStanding = true;
    }
    if (favoured < 0) {
      takeOut(load);
      gatherGaps(load);
    }
  }

  private void begin(FlatLoad load, boolean afresh) {
    this.afresh = afresh;
    favoured = -1;
    reserved = null;
    outBefore = load.leftCount;
  }

  private void takeOut(FlatLoad load) {
    if (forAll && boxes.blocking.isLengthwise() && random.chance(AFRESH)) {
      remover.ruinEarlyStops(load);
      weights.strictly(random);
      afresh = true;
    } else if (!wholeLoad || !random.chance(SLIDE_ONLY)) {
      favoured = remover.ruin(load);
    }
  }

  /** Now and then moves what is left of the load. */
  private void gatherGaps(FlatLoad load) {
    boolean few = load.size <= SLIDE_FREELY_UP_TO;
    if (few && !boxes.hasColumns && random.chance(NUDGE)) {
      slider.nudge(load);
    } else if (random.chance(few ? SLIDE : SLIDE * SLIDE_FREELY_UP_TO / load.size / SLIDE_RARER)
        && !(random.chance(GAP) && openGap(load))) {
      int axis = random.chance(ALONG) ? FlatLoad.X : FlatLoad.Y;
      slider.slide(load, axis, wholeLoad ? random.next() * random.next() : 1);
    }
  }

  /** Parts the load where a box that was out belongs. False if stops have no place along it. */
  private boolean openGap(FlatLoad load) {
    boolean possible = boxes.blocking.isLengthwise() && outBefore > 0 && load.placed() > 0;
    if (possible) {
      slider.part(load, boxes.shapeOf(load.left[random.below(outBefore)]).kind.stop);
    }
    return possible;
  }
}
