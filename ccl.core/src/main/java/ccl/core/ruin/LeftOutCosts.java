package ccl.core.ruin;

import ccl.core.flat.Boxes;
import ccl.core.flat.FlatLoad;

/**
 * What it costs one chain to leave a box out, in mean boxes. A box that stays out grows costly,
 * until the search would rather leave out another.
 */
public final class LeftOutCosts {
  /** Where the aim is a complete load, what any box that is out costs on top of its size. */
  private static final double FLAT = 0.15;

  // A box's cost grows by one share for each step that it is out, by the next while a neighbouring
  // route's load is mended, and fades by the last. Faster growth also gives up good loads.
  private static final float URGE = 0.01f;
  private static final float MENDING_URGE = 0.05f;
  private static final float FADE = 0.0007f;

  /** Fading visits every kind, and so is done once in this many steps. */
  private static final int FADE_EVERY = 16;

  /** For each kind, the share by which its cost has grown. */
  public final float[] urgencies;

  private final Boxes boxes;
  private final double[] costs;

  public LeftOutCosts(Boxes boxes, boolean forAll) {
    this.boxes = boxes;
    costs = new double[boxes.shapes.length];
    for (int kind = 0; kind < costs.length; kind++) {
      costs[kind] =
          boxes.shapes[kind].kind.worth * boxes.count / boxes.cargo.worth + (forAll ? FLAT : 0);
    }
    urgencies = new float[costs.length];
  }

  public double of(int kind) {
    return costs[kind] * (1 + urgencies[kind]);
  }

  double of(FlatLoad load) {
    double cost = 0;
    for (int i = 0; i < load.leftCount; i++) {
      cost += of(boxes.kindOf[load.left[i]]);
    }
    return cost;
  }

  /** Raises the cost of the boxes that are out after a step. */
  public void raise(FlatLoad load, long step, boolean mending) {
    for (int i = 0; i < load.leftCount; i++) {
      urgencies[boxes.kindOf[load.left[i]]] += mending ? MENDING_URGE : URGE;
    }
    if (step % FADE_EVERY == 0) {
      for (int kind = 0; kind < urgencies.length; kind++) {
        urgencies[kind] *= 1 - FADE_EVERY * FADE;
      }
    }
  }
}
