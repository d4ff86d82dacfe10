package ccl.core.tree;

import static ccl.core.tree.Spaces.END_X;
import static ccl.core.tree.Spaces.END_Y;
import static ccl.core.tree.Spaces.END_Z;
import static ccl.core.tree.Spaces.STRIDE;
import static ccl.core.tree.Spaces.X;
import static ccl.core.tree.Spaces.Y;
import static ccl.core.tree.Spaces.Z;

import ccl.core.cargo.Cargo;

/**
 * Measures the room over a state's floor and free tops, each area by how well it can be filled. The
 * weights were fitted as the {@link BlockWeights} were. Each thread has its own.
 */
final class FreeRoom {
  /** Along each axis, a space loses about this share of a mean box's edge. */
  private static final float RIM = 0.35f;

  /** A gap that no row of boxes can fill counts as so many times its size. */
  private static final float GAP = 1.7f;

  /** A top counts for this much beside the floor: what is not put on it now is soon walled off. */
  private static final float TOP = 1.1f;

  /** A top with no area to speak of loses this share. One of a mean box's face loses half of it. */
  private static final float SMALL_TOP = 0.25f;

  /** Each area but the best loses this share of a mean box, so that one piece beats several. */
  private static final float SPLIT = 0.1f;

  private final SpacePolicy policy;
  private final Footing footing = new Footing();
  private final float edge;

  // The spaces, cut down to what could carry a box. Then where the bounds start of those that
  // count, best first, and the share of each that does.
  private int[] areas = new int[0];
  private int[] order = new int[0];
  private float[] shares = new float[0];
  private int count;

  FreeRoom(SpacePolicy policy, Cargo cargo) {
    this.policy = policy;
    edge = (float) StrictMath.cbrt(cargo.volume / cargo.boxes);
  }

  /** Returns the volume. Where areas overlap, the better one counts. */
  double of(State state) {
    gather(state);
    int[] a = areas;
    double room = 0;
    for (int i = 0; i < count; i++) {
      int at = order[i];
      double area = uncovered(i, a[at + Z], a[at + X], a[at + Y], a[at + END_X], a[at + END_Y]);
      double volume = area * (a[at + END_Z] - a[at + Z]) * shares[i];
      room += i == 0 ? volume : Math.max(0, volume - SPLIT * edge * edge * edge);
    }
    return room;
  }

  private void gather(State state) {
    Spaces spaces = state.spaces;
    if (order.length < spaces.count) {
      order = new int[2 * spaces.count];
      shares = new float[order.length];
      areas = new int[STRIDE * order.length];
    }
    System.arraycopy(spaces.bounds, 0, areas, 0, STRIDE * spaces.count);
    count = 0;
    for (int space = 0; space < spaces.count; space++) {
      if (spaces.ranks[space] != Spaces.ASLEEP) {
        int at = STRIDE * space;
        float carried = policy.levels || areas[at + Z] == 0 ? 1 : cutToTops(state, at);
        if (carried > 0) {
          insert(at, carried * share(at));
        }
      }
    }
  }

  /** Cuts a space down to the rectangle around its tops, and returns their share of that. */
  private float cutToTops(State state, int at) {
    footing.gather(policy, state, areas, at);
    if (footing.area == 0) {
      return 0;
    }
    areas[at + X] = footing.x;
    areas[at + Y] = footing.y;
    areas[at + END_X] = footing.endX;
    areas[at + END_Y] = footing.endY;
    return footing.area / (footing.endX - footing.x) / (footing.endY - footing.y);
  }

  private void insert(int at, float share) {
    int i = count++;
    for (; i > 0 && shares[i - 1] < share; i--) {
      shares[i] = shares[i - 1];
      order[i] = order[i - 1];
    }
    shares[i] = share;
    order[i] = at;
  }

  private float share(int at) {
    int dx = areas[at + END_X] - areas[at + X];
    int dy = areas[at + END_Y] - areas[at + Y];
    int dz = areas[at + END_Z] - areas[at + Z];
    float rows =
        (float) policy.lengths.usable(dx) * policy.widths.usable(dy) * policy.heights.usable(dz);
    float gaps = 1 - rows / dx / dy / dz;
    float rim = RIM * edge;
    float share = Math.max(0, 1 - GAP * gaps) * dx / (dx + rim) * dy / (dy + rim) * dz / (dz + rim);
    float face = edge * edge;
    return areas[at + Z] == 0
        ? share
        : share * TOP * (1 - SMALL_TOP * face / (face + (float) dx * dy));
  }

  /** Returns how much of a rectangle the first so many areas leave out. */
  private double uncovered(int before, int z, int x, int y, int endX, int endY) {
    int[] a = areas;
    for (int i = before - 1; i >= 0; i--) {
      int at = order[i];
      int lowX = Math.max(x, a[at + X]);
      int lowY = Math.max(y, a[at + Y]);
      int highX = Math.min(endX, a[at + END_X]);
      int highY = Math.min(endY, a[at + END_Y]);
      if (a[at + Z] == z && lowX < highX && lowY < highY) {
        return (x < lowX ? uncovered(i, z, x, y, lowX, endY) : 0)
            + (highX < endX ? uncovered(i, z, highX, y, endX, endY) : 0)
            + (y < lowY ? uncovered(i, z, lowX, y, highX, lowY) : 0)
            + (highY < endY ? uncovered(i, z, lowX, highY, highX, endY) : 0);
      }
    }
    return (double) (endX - x) * (endY - y);
  }
}
