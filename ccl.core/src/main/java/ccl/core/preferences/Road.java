package ccl.core.preferences;

/**
 * What the road does to cargo that is not strapped: braking at 0.8 g, bends and pulling away at 0.5
 * g, with a friction of 0.5. Only braking passes the friction, so boxes slide toward the cab alone,
 * and may tip in any direction. A risk runs from 0 to 1, and lengths are in metres.
 */
final class Road {
  // The directions. Half of one is its axis, and the odd ones point away from the origin.
  static final int FRONT = 0;
  static final int REAR = 1;
  static final int LEFT = 2;
  static final int RIGHT = 3;
  static final int DIRECTIONS = 4;

  /** Past this gap, a neighbour is of no help. */
  static final float REACH = 0.6f;

  /** Boxes that share less height than this ride over each other. */
  static final float LEAST_SHARED_HEIGHT = 0.02f;

  /** The push in each direction, in g. */
  private static final float[] PUSH = {0.8f, 0.5f, 0.5f, 0.5f};

  /**
   * A body may tip once its lever, over the height of its centre of gravity, is below this. Forward
   * it is less than the push, which is too short to bring over a body that only just lifts.
   * Rearward it is more, as braking has by then shaken the load apart.
   */
  private static final float[] TIPS_BELOW = {0.7f, 0.6f, 0.5f, 0.5f};

  /** It is sure to tip at this share of that. */
  private static final float SURELY = 0.7f;

  /** From this many kilograms, a body that falls over does such harm that it gets a margin. */
  private static final float HEAVY = 1500;

  private static final float HEAVY_MARGIN = 1.5f;

  // A box comes to no harm if it slides less than the one, and is adrift past the other.
  private static final float SHORT_SLIDE = 0.25f;
  private static final float LONG_SLIDE = 0.5f;

  // The same for a body that leans until it meets something, as gap over height.
  private static final float SLIGHT_LEAN = 0.15f;
  private static final float STEEP_LEAN = 0.4f;

  // A neighbour must share this much of a box's face, or this length, lest the box turn past it.
  private static final float LEAST_SHARE = 0.2f;
  private static final float AMPLE_OVERLAP = 0.25f;

  /** A box trips over a low neighbour once the push has this lever, as a share of its depth. */
  private static final float TRIPPING = 0.25f;

  private Road() {}

  /** Returns how likely a body is to tip, if nothing holds it. */
  static float tipping(int direction, float lever, float centreHeight, float kilos) {
    float limit = TIPS_BELOW[direction] * (kilos > HEAVY ? HEAVY_MARGIN : 1) * centreHeight;
    return lever >= limit ? 0 : 1 - ramp(lever, SURELY * limit, limit);
  }

  /** Returns the risk for a body that tips, and meets something at this gap and height. */
  static float leaning(float gap, float height) {
    return ramp(gap, SLIGHT_LEAN * height, STEEP_LEAN * height);
  }

  /** Returns the risk for a box that can slide this far. */
  static float sliding(float way) {
    return ramp(way, SHORT_SLIDE, LONG_SLIDE);
  }

  /**
   * Returns whether a neighbour stops a box, and does not just trip or turn it.
   *
   * @param depth the box's extent in the direction
   * @param above how far the box's centre is above the neighbour's top
   * @param overlap how much of the box's breadth the neighbour covers
   */
  static boolean stops(int direction, float depth, float above, float breadth, float overlap) {
    return PUSH[direction] * above < TRIPPING * depth
        && overlap >= Math.min(LEAST_SHARE * breadth, AMPLE_OVERLAP);
  }

  static float ramp(float value, float low, float high) {
    return value <= low ? 0 : value >= high ? 1 : (value - low) / (high - low);
  }
}
