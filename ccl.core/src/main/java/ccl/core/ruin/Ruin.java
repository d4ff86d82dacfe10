package ccl.core.ruin;

import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.Slider;
import ccl.core.relative.PushingInsertion;
import ccl.core.ruin.Tuning.Steps;
import org.jspecify.annotations.Nullable;

/**
 * The first half of a step: draws which boxes go out, how the rest is moved, and the weights by
 * which {@link Recreation} puts them back.
 */
final class Ruin {
  final InsertionWeights weights = new InsertionWeights();

  /** The box that room was made for, or -1; and the place that is kept for it, if any. */
  int favoured;

  BoxRemover.@Nullable ReservedPlace reserved;

  /** Whether every box that is out is to get a try. */
  boolean afresh;

  /**
   * Whether a box that finds no place may push others, and whether it does so without looking for
   * one.
   */
  boolean pushes;

  boolean pushFirst;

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
    boolean few = boxes.count <= Steps.PUSH_FREELY_UP_TO;
    pushes = PushingInsertion.suits(boxes) && (few || random.chance(Steps.PUSH));
    pushFirst = pushes && few && random.chance(Steps.PUSH_FIRST);
    weights.freeStanding = refusesFloor && random.chance(Steps.FREE_STANDING);
    if (mending && !afresh && load.leftCount > 0 && random.chance(Steps.EVICT)) {
      if (random.chance(Steps.GAP)) {
        openGap(load);
      }
      favoured = remover.evict(load, costs.urgencies);
    } else if (boxes.veryHeavy.length > 0 && random.chance(Steps.RESERVE)) {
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
    if (forAll && boxes.blocking.isLengthwise() && random.chance(Steps.AFRESH)) {
      remover.ruinEarlyStops(load);
      weights.strictly(random);
      afresh = true;
    } else if (!wholeLoad || !random.chance(Steps.SLIDE_ONLY)) {
      favoured = remover.ruin(load);
    }
  }

  /** Now and then moves what is left of the load. */
  private void gatherGaps(FlatLoad load) {
    boolean few = load.size <= Steps.SLIDE_FREELY_UP_TO;
    if (random.chance(
            few
                ? Steps.SLIDE
                : Steps.SLIDE * Steps.SLIDE_FREELY_UP_TO / load.size / Steps.SLIDE_RARER)
        && !(random.chance(Steps.GAP) && openGap(load))) {
      int axis = random.chance(Steps.ALONG) ? FlatLoad.X : FlatLoad.Y;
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
