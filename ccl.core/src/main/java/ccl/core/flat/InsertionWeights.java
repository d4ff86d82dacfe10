package ccl.core.flat;

/**
 * The weights by which one recreation orders its boxes and ranks their places. Drawn afresh, so
 * that no two are alike.
 */
public final class InsertionWeights {
  // Each weight is drawn from a range. The ranges were tuned together, by the time that tight
  // routes take to load. A place's weights are for the whole container, and for a box's whole
  // surface.
  private static final Range LATE = new Range(0, 3);
  private static final Range BULK = new Range(0, 2.5);
  private static final Range SPREAD = new Range(0, 1.2);
  private static final Range FRAIL = new Range(0, 0.8);
  private static final Range URGENT = new Range(0, 1);
  private static final Range DISORDER = new Range(0, 0.5);
  private static final Range PIVOT = new Range(-0.2, 0.7);
  private static final Range DEPTH = new Range(0, 1.5);
  private static final Range SIDE = new Range(-0.6, 0.6);
  private static final Range HEIGHT = new Range(-0.1, 1.5);
  private static final Range HEADROOM = new Range(0, 1.5);
  private static final Range CONTACT = new Range(0.3, 3);
  private static final Range NOISE = new Range(0, 0.3);
  private static final Range HEAVY = new Range(-1, 1);

  /** A weight for the stop that no other part of the order can outweigh. */
  private static final float STRICT = 10_000;

  /**
   * A pivot so far out that every stop is drawn toward the cab alike, by its distance times the
   * depth.
   */
  private static final float TO_THE_CAB = -1000;

  // Loading afresh pulls harder toward the cab, with less noise: tighter walls, and less variety.
  private static final Range STRICT_DEPTH = new Range(1, 6);
  private static final Range STRICT_HEIGHT = new Range(-0.6, 0.4);
  private static final float STRICT_NOISE = 0.2f;

  private record Range(double low, double high) {
    float draw(FastRandom random) {
      return random.between(low, high);
    }
  }

  // The order: late stops, large boxes, wide boxes, those that carry and those that often fail go
  // first.
  private float late;
  private float bulk;
  private float spread;
  private float frail;
  private float urgent;
  private float disorder;

  /** Stops later than the pivot are drawn toward the cab, and the others toward the door. */
  private float pivot;

  private float depth;
  private float heavyDepth;
  private float heavySide;
  private float side;

  // A place costs for its height and the headroom that it spoils, and earns for its contact.
  public float height;
  public float headroom;
  public float contact;
  public float noise;

  /** Whether places that touch nothing are tried too. */
  public boolean freeStanding;

  /** Takes the way that a crew loads: from the cab end, stack by stack. */
  public void plain() {
    late = STRICT;
    bulk = 1;
    spread = 1;
    frail = 1;
    urgent = 0;
    disorder = 0;
    pivot = TO_THE_CAB;
    depth = 2 / -TO_THE_CAB;
    side = 0.05f;
    height = -0.1f;
    headroom = 0.2f;
    contact = 1;
    noise = 0;
  }

  public void draw(FastRandom random, boolean weighed) {
    late = LATE.draw(random);
    bulk = BULK.draw(random);
    spread = SPREAD.draw(random);
    frail = FRAIL.draw(random);
    urgent = URGENT.draw(random);
    disorder = DISORDER.draw(random);
    pivot = PIVOT.draw(random);
    depth = DEPTH.draw(random);
    side = SIDE.draw(random);
    height = HEIGHT.draw(random);
    headroom = HEADROOM.draw(random);
    contact = CONTACT.draw(random);
    noise = NOISE.draw(random);

    heavyDepth = weighed ? HEAVY.draw(random) : 0;
    heavySide = weighed ? HEAVY.draw(random) : 0;
  }

  /** Draws all boxes toward the cab alike, for a search that has an order of its own. */
  public void toTheCab(float depth, float side) {
    pivot = TO_THE_CAB;
    this.depth = depth / -TO_THE_CAB;
    this.side = side;
  }

  /** Makes the order strict in its stops, as loading a long route afresh needs. */
  public void strictly(FastRandom random) {
    late = STRICT;
    pivot = TO_THE_CAB;
    depth = STRICT_DEPTH.draw(random) / -TO_THE_CAB;
    height = STRICT_HEIGHT.draw(random);
    noise *= STRICT_NOISE;
  }

  /** Returns a box's turn to be put back. Lower is earlier, and its low half is the box. */
  public long turnOf(int box, Boxes boxes, float[] urgencies, FastRandom random) {
    float precedence = precedence(boxes.shapeOf(box), urgencies[boxes.kindOf[box]], random);
    return ((long) -Float.floatToRawIntBits(precedence) << 32) | box;
  }

  private float precedence(Boxes.Shape shape, float urgency, FastRandom random) {
    return late * shape.lateness
        + bulk * shape.bulk
        + spread * shape.spread
        + (shape.carriesItself ? frail : 0)
        + urgent * urgency
        + disorder * random.next();
  }

  /**
   * Returns what a box costs for its height above the floor, and for the headroom that it spoils.
   */
  public float levelCost(Boxes boxes, Boxes.Shape shape, int z, int dz) {
    int above = boxes.hold.height() - z - dz;
    int spoilt = above < boxes.lowest || !shape.carriesItself ? above : 0;
    return (height * z + headroom * spoilt) / boxes.hold.height();
  }

  /** Returns the cost of the container's whole length; negative draws the box toward the door. */
  public float depth(Boxes.Shape shape) {
    return depth * (shape.lateness - pivot) + heavyDepth * shape.heft;
  }

  /** Returns the cost of the container's whole width. */
  public float side(Boxes.Shape shape) {
    return side + heavySide * shape.heft;
  }
}
