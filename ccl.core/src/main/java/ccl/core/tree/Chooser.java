package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import ccl.core.cargo.Brick;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import java.util.List;

/**
 * Finds the best blocks for a space. A block's score is its merit × contact⁴ × the share of the
 * space that stays usable (Araya, Guerrero and Núñez 2017). Each factor is at most 1, and they are
 * worked out cheapest first, so most blocks are dropped before the costly ones.
 */
final class Chooser {
  /** How strongly a block that ends near the cab is preferred, when stops follow each other. */
  private static final double DEPTH = 8;

  private static final int DEPTH_GRADES = 256;

  /** The corners of a space's floor, as bits: the other end, and the other side. */
  private static final int OTHER_END = 2;

  private static final int OTHER_SIDE = 1;

  /** Keeps the rounding of a float from refusing a base that has just enough support. */
  private static final float LENIENT = 0.9999f;

  private final SpacePolicy policy;
  private final StateView view;
  private final boolean firstFit;
  private final Surroundings surroundings;
  private final Footing footing = new Footing();
  private final float[] depthFactors = new float[DEPTH_GRADES + 1];
  private final float depthScale;
  private long[] groupStock = new long[0];

  private final SpaceParts rooms;
  private final Refusals refusals;

  /** Whether a space's other corners are tried, as a rule may mind where a box is. */
  private final boolean slides;

  Chooser(SpacePolicy policy, StateView view, Kind[] kinds, boolean firstFit, boolean slides) {
    this.slides = slides;
    rooms = new SpaceParts(policy);
    refusals = new Refusals(view, kinds);
    this.policy = policy;
    this.view = view;
    this.firstFit = firstFit;
    surroundings = new Surroundings(policy.hold);
    depthScale = (float) DEPTH_GRADES / policy.hold.length();
    float step = policy.byStop ? (float) StrictMath.exp(-DEPTH / DEPTH_GRADES) : 1;
    depthFactors[0] = 1;
    for (int i = 1; i <= DEPTH_GRADES; i++) {
      depthFactors[i] = depthFactors[i - 1] * step;
    }
  }

  /**
   * Adds a space's best moves to the list.
   *
   * @param ask whether to keep only moves that the rules allow
   * @return false if no block can go there
   */
  boolean rate(State state, Batch batch, int space, Moves moves, boolean ask) {
    if (batch.groups.length == 0) {
      return rateCorners(
          state,
          batch,
          state.stock,
          state.spaces.bounds,
          STRIDE * space,
          policy.spacing.closed,
          moves,
          ask);
    }
    boolean usable = false;
    for (int group = 0; group < batch.groups.length; group++) {
      if (takeStock(state.stock, batch.groups[group])) {
        rooms.find(state, space, group);
        for (int part = 0; part < rooms.parts.count; part++) {
          usable |=
              rateCorners(
                  state,
                  batch,
                  groupStock,
                  rooms.parts.bounds,
                  STRIDE * part,
                  rooms.bounds,
                  moves,
                  ask);
        }
      }
    }
    return usable;
  }

  /** Narrows the stock to one group's blocks, and returns whether any is left. */
  private boolean takeStock(long[] stock, long[] group) {
    groupStock = groupStock.length < group.length ? new long[group.length] : groupStock;
    long any = 0;
    for (int word = 0; word < group.length; word++) {
      groupStock[word] = stock[word] & group[word];
      any |= groupStock[word];
    }
    return any != 0;
  }

  /** Rates the usual corner, and the others if the rules refuse all there. */
  private boolean rateCorners(
      State state,
      Batch batch,
      long[] stock,
      int[] s,
      int at,
      List<Brick> bounds,
      Moves moves,
      boolean ask) {
    for (int corner = 0; corner <= (OTHER_END | OTHER_SIDE); corner++) {
      refusals.clear();
      if (rateCorner(state, batch, stock, s, at, bounds, corner, moves, ask)) {
        return true;
      }
      if (!slides || refusals.count == 0) {
        break;
      }
    }
    return false;
  }

  private boolean rateCorner(
      State state,
      Batch batch,
      long[] stock,
      int[] s,
      int at,
      List<Brick> bounds,
      int corner,
      Moves moves,
      boolean ask) {
    Hold hold = policy.hold;
    int x0 = s[at + Spaces.X];
    int y0 = s[at + Spaces.Y];
    int z0 = s[at + Spaces.Z];
    int x1 = s[at + Spaces.END_X];
    int y1 = s[at + Spaces.END_Y];
    int z1 = s[at + Spaces.END_Z];
    int roomX = x1 - x0;
    int roomY = y1 - y0;
    int roomZ = z1 - z0;

    // Blocks go into the corner of the space, or of its footing, nearest a corner of the container.
    boolean overhang = z0 > 0 && policy.support > 0 && !policy.levels;
    if (overhang) {
      footing.gather(policy, state, s, at);
      if (footing.area == 0) {
        return false;
      }
    }
    int front = overhang ? footing.x : x0;
    int rear = overhang ? footing.endX : x1;
    int left = overhang ? footing.y : y0;
    int right = overhang ? footing.endY : y1;
    boolean atRear = (policy.fromDoor && hold.length() - rear < front) ^ (corner & OTHER_END) != 0;
    boolean atRight = (hold.width() - right < left) ^ (corner & OTHER_SIDE) != 0;
    boolean atRoof = policy.fromRoof && hold.height() - z1 < z0;
    float support = (float) policy.support * LENIENT;

    long[] fitX = batch.byLength.sets;
    long[] fitY = batch.byWidth.sets;
    long[] fitZ = batch.byHeight.sets;
    int offsetX = batch.byLength.offset(roomX);
    int offsetY = batch.byWidth.offset(roomY);
    int offsetZ = batch.byHeight.offset(roomZ);
    int[] sizes = batch.sizes;
    double payload = hold.payload() - state.weight;
    boolean weighed = payload < Double.POSITIVE_INFINITY;
    float perVolume = 1 / ((float) roomX * roomY * roomZ);
    float nearest = depthFactors[(int) (x0 * depthScale)];
    float bar = moves.bar();
    boolean gathered = false;
    boolean usable = false;

    for (int word = 0; word < batch.words; word++) {
      long bits = stock[word] & fitX[offsetX + word] & fitY[offsetY + word] & fitZ[offsetZ + word];
      for (; bits != 0; bits &= bits - 1) {
        int block = (word << 6) + Long.numberOfTrailingZeros(bits);
        int dx = sizes[3 * block];
        int dy = sizes[3 * block + 1];
        int dz = sizes[3 * block + 2];
        int gapX = roomX - dx;
        int gapY = roomY - dy;
        int gapZ = roomZ - dz;
        if ((gapX | gapY | gapZ) < 0 || (weighed && batch.blocks[block].weight > payload)) {
          continue;
        }
        float score = batch.merits[block];
        if (score * nearest <= bar) {
          return true;
        }
        int x = atRear ? Math.max(x0, rear - dx) : Math.min(front, x1 - dx);
        int y = atRight ? Math.max(y0, right - dy) : Math.min(left, y1 - dy);
        int z = atRoof ? z1 - dz : z0;
        if (refusals.count > 0 && refusals.ruleOut(batch.blocks[block])) {
          continue;
        }
        float base = (float) dx * dy;
        if (overhang
            && (base * support > footing.area || base * support > footing.under(x, y, dx, dy))) {
          continue;
        }
        if (!firstFit) {
          // A face away from the corner can touch something only if the block nearly fills the
          // space.
          float end = (float) dy * dz;
          float side = (float) dx * dz;
          float half = end + side + base;
          float perArea = 0.5f / half;
          float most =
              half
                  + (gapX <= Surroundings.NEAR * dx ? end : 0)
                  + (gapY <= Surroundings.NEAR * dy ? side : 0)
                  + (gapZ <= Surroundings.NEAR * dz ? base : 0);
          float ceiling = forContact(most * perArea);
          int above =
              policy.support > 0 && batch.blocks[block].topDx == 0
                  ? 0
                  : policy.heights.usable(gapZ);
          float kept =
              (float) (dx + policy.lengths.usable(gapX))
                  * (dy + policy.widths.usable(gapY))
                  * (dz + above)
                  * perVolume;
          score *=
              (policy.byStop ? kept * kept * kept : kept)
                  * depthFactors[(int) ((x + dx) * depthScale)];
          if (score * ceiling <= bar) {
            usable = true;
            continue;
          }
          if (!gathered) {
            surroundings.gather(state, bounds, x0, y0, z0, x1, y1, z1);
            gathered = true;
          }
          score =
              Math.max(
                  Float.MIN_NORMAL,
                  score
                      * forContact(
                          Math.min(most, surroundings.contact(x, y, z, dx, dy, dz)) * perArea));
        }
        if (score <= bar) {
          usable = true;
        } else if (!ask || view.allows(state, batch.blocks[block], x, y, z)) {
          usable = true;
          moves.add(score, block, x, y, z);
          bar = moves.bar();
        } else {
          Block refused = batch.blocks[block];
          refusals.add(
              state,
              refused,
              atRear ? x + dx - refused.pose.dx() : x,
              atRight ? y + dy - refused.pose.dy() : y,
              z);
        }
      }
    }
    return usable;
  }

  /**
   * With stops, there are few blocks to choose from, and room that is spoilt counts for more than
   * contact.
   */
  private float forContact(float share) {
    float square = share * share;
    return square * (policy.byStop ? share : square);
  }
}
