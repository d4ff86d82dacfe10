package ccl.core.ruin;

import ccl.core.flat.Boxes;
import ccl.core.flat.FlatLoad;
import ccl.core.ruin.Tuning.Urgency;

/**
 * What it costs one chain to leave a box out, in mean boxes. A box that stays out grows costly,
 * until the search would rather leave out another.
 */
public final class LeftOutCosts {
  /** For each kind, the share by which its cost has grown. */
  public final float[] urgencies;

  private final Boxes boxes;
  private final double[] costs;

  public LeftOutCosts(Boxes boxes, boolean forAll) {
    this.boxes = boxes;
    costs = new double[boxes.shapes.length];
    for (int kind = 0; kind < costs.length; kind++) {
      costs[kind] =
          boxes.shapes[kind].kind.worth * boxes.count / boxes.cargo.worth
              + (forAll ? Urgency.FLAT : 0);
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
      urgencies[boxes.kindOf[load.left[i]]] += mending ? Urgency.MENDING_URGE : Urgency.URGE;
    }
    if (step % Urgency.FADE_EVERY == 0) {
      for (int kind = 0; kind < urgencies.length; kind++) {
        urgencies[kind] *= 1 - Urgency.FADE_EVERY * Urgency.FADE;
      }
    }
  }
}
