package ccl.core.tree;

import ccl.api.rule.Region;
import java.util.List;

/**
 * Scores blocks in a corner: merit × contact × the share of the space that stays usable (Araya,
 * Guerrero and Núñez 2017), to the powers of the {@link BlockWeights}. Each factor is at most 1,
 * and they are worked out cheapest first, so most blocks are dropped before the costly ones.
 */
final class BlockScorer {
  /** Keeps a product of many small factors from becoming 0, which no move could beat. */
  static final float LEAST_SCORE = 1e-30f;

  /** More grades tell nearer places apart, and take longer to set up. */
  private static final int DEPTH_GRADES = 256;

  private final SpacePolicy policy;
  private final Corner corner;
  private final BlockWeights weights;
  private final Surroundings surroundings;
  private final float[] depthFactors = new float[DEPTH_GRADES + 1];
  private final float depthScale;
  private List<Region> bounds = List.of();
  private float perVolume;
  private boolean gathered;

  // Of the block that was last taken up. The cheap half of the score is a method of its own so that
  // the JIT inlines it into the loop over blocks.
  private float beforeContact;
  private float perArea;
  private float mostContact;

  BlockScorer(SpacePolicy policy, Corner corner) {
    this.policy = policy;
    this.corner = corner;
    weights = policy.weights;
    surroundings = new Surroundings(policy.hold);
    depthScale = (float) DEPTH_GRADES / policy.hold.length();
    float step = (float) StrictMath.exp(-weights.depth() / DEPTH_GRADES);
    depthFactors[0] = 1;
    for (int i = 1; i <= DEPTH_GRADES; i++) {
      depthFactors[i] = depthFactors[i - 1] * step;
    }
  }

  /** Begins on the space that the corner has entered, which these regions and gaps bound. */
  void begin(List<Region> bounds) {
    this.bounds = bounds;
    perVolume = 1 / ((float) corner.roomX * corner.roomY * corner.roomZ);
    gathered = false;
  }

  /** Returns the factor for a block that ends so far from the cab. */
  float forDepth(int endX) {
    return depthFactors[(int) (endX * depthScale)];
  }

  /**
   * Returns the most of its merit that a block scores if it touches only the corner's three faces.
   */
  float forCornerAlone() {
    return forContact(0.5f);
  }

  /** Takes up a block. Returns whether it could beat a bar, had it all the contact that it can. */
  boolean mayBeat(float bar, Batch batch, int block, int dx, int dy, int dz) {
    boolean carries = policy.support == 0 || batch.blocks[block].topDx > 0;
    float forPlace = power(roomKept(dx, dy, dz, carries), weights.kept()) * forSpanning(dx, dy, dz);
    if (policy.byStop) {
      forPlace *= forDepth(corner.xFor(dx) + dx);
    }
    float half = (float) dy * dz + (float) dx * dz + (float) dx * dy;
    beforeContact = Math.max(LEAST_SCORE, batch.merits[block] * forPlace);
    perArea = 0.5f / half;
    mostContact = mostContact(half, dx, dy, dz);
    return beforeContact * forContact(mostContact * perArea) > bar;
  }

  /** Returns the score of the block that was last taken up. */
  float score(State state, int dx, int dy, int dz) {
    Corner c = corner;
    if (!gathered) {
      surroundings.gather(state, bounds, c.x, c.y, c.z, c.endX, c.endY, c.endZ);
      gathered = true;
    }
    float contact = surroundings.contact(c.xFor(dx), c.yFor(dy), c.zFor(dz), dx, dy, dz);
    return Math.max(
        Float.MIN_NORMAL, beforeContact * forContact(Math.min(mostContact, contact) * perArea));
  }

  /** The share of the space that the block and rows of boxes beside and above it could fill. */
  private float roomKept(int dx, int dy, int dz, boolean carries) {
    Corner c = corner;
    return (float) (dx + policy.lengths.usable(c.roomX - dx))
        * (dy + policy.widths.usable(c.roomY - dy))
        * (dz + (carries ? policy.heights.usable(c.roomZ - dz) : 0))
        * perVolume;
  }

  /** Half the surface faces the corner. The rest touches only if it nearly fills the space. */
  private float mostContact(float half, int dx, int dy, int dz) {
    Corner c = corner;
    return half
        + (c.roomX - dx <= Surroundings.NEAR * dx ? (float) dy * dz : 0)
        + (c.roomY - dy <= Surroundings.NEAR * dy ? (float) dx * dz : 0)
        + (c.roomZ - dz <= Surroundings.NEAR * dz ? (float) dx * dy : 0);
  }

  private float forSpanning(int dx, int dy, int dz) {
    Corner c = corner;
    BlockWeights.Axes stopsShort = weights.stopsShort();
    return (c.roomX - dx < policy.lengths.shortest ? 1 : stopsShort.x())
        * (c.roomY - dy < policy.widths.shortest ? 1 : stopsShort.y())
        * (c.roomZ - dz < policy.heights.shortest ? 1 : stopsShort.z());
  }

  private float forContact(float share) {
    return power(share, weights.contact());
  }

  /** Takes an exponent up to 7. */
  private static float power(float base, int exponent) {
    float square = base * base;
    return ((exponent & 1) == 0 ? 1 : base)
        * ((exponent & 2) == 0 ? 1 : square)
        * ((exponent & 4) == 0 ? 1 : square * square);
  }
}
