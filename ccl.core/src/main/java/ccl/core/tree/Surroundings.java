package ccl.core.tree;

import static ccl.core.tree.Spaces.END_X;
import static ccl.core.tree.Spaces.END_Y;
import static ccl.core.tree.Spaces.END_Z;
import static ccl.core.tree.Spaces.STRIDE;
import static ccl.core.tree.Spaces.X;
import static ccl.core.tree.Spaces.Y;
import static ccl.core.tree.Spaces.Z;

import ccl.api.rule.Region;
import ccl.core.cargo.Hold;
import java.util.List;

/** The blocks around one space, and how much of a new block's surface they and the walls cover. */
final class Surroundings {
  /** A face counts as touching across a gap of this share of the block's own extent. */
  static final float NEAR = 0.04f;

  private final int length;
  private final int width;
  private final int height;

  // Where the bounds start of the blocks that face the space along each axis.
  private int[] alongX = new int[32];
  private int[] alongY = new int[32];
  private int[] alongZ = new int[32];
  private int countX;
  private int countY;
  private int countZ;
  private int[] b = new int[0];

  /** The regions and gaps that bound the space. */
  private List<Region> bounds = List.of();

  Surroundings(Hold hold) {
    length = hold.length();
    width = hold.width();
    height = hold.height();
  }

  /** Finds the blocks around a space. As it is empty, each lies wholly beyond one of its faces. */
  void gather(State state, List<Region> bounds, int x, int y, int z, int endX, int endY, int endZ) {
    this.bounds = bounds;
    if (alongX.length <= state.count) {
      alongX = new int[2 * state.count];
      alongY = new int[2 * state.count];
      alongZ = new int[2 * state.count];
    }
    int[] b = state.bounds;
    this.b = b;
    int nearX = (int) (NEAR * (endX - x));
    int nearY = (int) (NEAR * (endY - y));
    int nearZ = (int) (NEAR * (endZ - z));
    int nx = 0;
    int ny = 0;
    int nz = 0;
    for (int at = 0, end = STRIDE * state.count; at < end; at += STRIDE) {
      // Negative where the block and the space overlap along the axis.
      int gapX = Math.max(b[at + X] - endX, x - b[at + END_X]);
      int gapY = Math.max(b[at + Y] - endY, y - b[at + END_Y]);
      int gapZ = Math.max(b[at + Z] - endZ, z - b[at + END_Z]);
      alongX[nx] = at;
      alongY[ny] = at;
      alongZ[nz] = at;
      nx += (gapY & gapZ & (gapX - nearX - 1)) >>> 31;
      ny += (gapX & gapZ & (gapY - nearY - 1)) >>> 31;
      nz += (gapX & gapY & (gapZ - nearZ - 1)) >>> 31;
    }
    countX = nx;
    countY = ny;
    countZ = nz;
  }

  /** Returns the area of a block's surface that is near a wall or another block. */
  float contact(int x, int y, int z, int dx, int dy, int dz) {
    int endX = x + dx;
    int endY = y + dy;
    int endZ = z + dz;
    int nearX = (int) (NEAR * dx);
    int nearY = (int) (NEAR * dy);
    int nearZ = (int) (NEAR * dz);
    float area =
        (float) dy * dz * ((x <= nearX ? 1 : 0) + (length - endX <= nearX ? 1 : 0))
            + (float) dx * dz * ((y <= nearY ? 1 : 0) + (width - endY <= nearY ? 1 : 0))
            + (float) dx * dy * ((z <= nearZ ? 1 : 0) + (height - endZ <= nearZ ? 1 : 0));
    int[] b = this.b;
    for (int i = 0; i < countX; i++) {
      int at = alongX[i];
      if (Math.max(b[at + X] - endX, x - b[at + END_X]) <= nearX) {
        area +=
            shared(y, endY, b[at + Y], b[at + END_Y]) * shared(z, endZ, b[at + Z], b[at + END_Z]);
      }
    }
    for (int i = 0; i < countY; i++) {
      int at = alongY[i];
      if (Math.max(b[at + Y] - endY, y - b[at + END_Y]) <= nearY) {
        area +=
            shared(x, endX, b[at + X], b[at + END_X]) * shared(z, endZ, b[at + Z], b[at + END_Z]);
      }
    }
    for (int i = 0; i < countZ; i++) {
      int at = alongZ[i];
      if (Math.max(b[at + Z] - endZ, z - b[at + END_Z]) <= nearZ) {
        area +=
            shared(x, endX, b[at + X], b[at + END_X]) * shared(y, endY, b[at + Y], b[at + END_Y]);
      }
    }
    return bounds.isEmpty() ? area : area + withBounds(x, y, z, endX, endY, endZ);
  }

  private float withBounds(int x, int y, int z, int endX, int endY, int endZ) {
    float area = 0;
    for (int i = 0; i < bounds.size(); i++) {
      Region o = bounds.get(i);
      float inX = shared(x, endX, o.x(), o.endX());
      float inY = shared(y, endY, o.y(), o.endY());
      float inZ = shared(z, endZ, o.z(), o.endZ());
      area += Math.max(o.x() - endX, x - o.endX()) <= NEAR * (endX - x) ? inY * inZ : 0;
      area += Math.max(o.y() - endY, y - o.endY()) <= NEAR * (endY - y) ? inX * inZ : 0;
      area += Math.max(o.z() - endZ, z - o.endZ()) <= NEAR * (endZ - z) ? inX * inY : 0;
    }
    return area;
  }

  static float shared(int from, int to, int otherFrom, int otherTo) {
    return (float) Math.max(0, Math.min(to, otherTo) - Math.max(from, otherFrom));
  }
}
