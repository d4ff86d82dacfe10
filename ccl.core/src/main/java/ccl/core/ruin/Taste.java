package ccl.core.ruin;

import ccl.core.search.T;

/** What one recreation likes in an order of boxes and in a place. Drawn afresh, so that no two are alike. */
final class Taste {
  static final double DEP = T.d("dep", 1.5), PIV0 = T.d("piv0", -0.2), PIV1 = T.d("piv1", 0.7), Z0 = T.d("z0", -0.1), Z1 = T.d("z1", 1.5), SIDE = T.d("side", 0.6),
    C0 = T.d("c0", 0.3), C1 = T.d("c1", 3), ROOF = T.d("roof", 1.5), NOISE = T.d("noise", 0.3), HANG = T.d("hang", 0.15),
    OSTOP = T.d("ostop", 3), OREV = T.d("orev", 0), OBULK = T.d("obulk", 2.5), OSPREAD = T.d("ospread", 1.2), ONOISE = T.d("onoise", 0.5), OFRAIL = T.d("ofrail", 0.8), OURGE = T.d("ourge", 1);

  // The order: late stops, large boxes, wide boxes, those that carry and those that often fail go first.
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
  float height;
  float headroom;
  float contact;
  float noise;

  /** Whether places that overhang as far as the rules allow are tried too. */
  boolean overhangs;

  /** Takes the taste of a crew: from the cab end, stack by stack. */
  void plain() {
    late = 10_000;
    bulk = 1;
    spread = 1;
    frail = 1;
    urgent = 0;
    disorder = 0;
    pivot = -1000;
    depth = 0.002f;
    side = 0.05f;
    height = -0.1f;
    headroom = 0.2f;
    contact = 1;
    noise = 0;
    overhangs = false;
  }

  void draw(Dice dice, boolean weighed) {
    late = dice.between(0, OSTOP) * (dice.chance(OREV) ? -1 : 1);
    bulk = dice.between(0, OBULK);
    spread = dice.between(0, OSPREAD);
    frail = dice.between(0, OFRAIL);
    urgent = dice.between(0, OURGE);
    disorder = dice.between(0, ONOISE);
    pivot = dice.between(PIV0, PIV1);
    depth = dice.between(0, DEP);
    side = dice.between(-SIDE, SIDE);
    height = dice.between(Z0, Z1);
    headroom = dice.between(0, ROOF);
    contact = dice.between(C0, C1);
    noise = dice.between(0, NOISE);
    overhangs = dice.chance(HANG);
    heavyDepth = weighed ? dice.between(-1, 1) : 0;
    heavySide = weighed ? dice.between(-1, 1) : 0;
  }

  /** Makes the order strict in its stops, as loading a long route afresh needs. */
  void strictly(Dice dice) {
    late = 10_000;
    pivot = -1000;
    depth = dice.between(0.001, 0.006);
    noise *= 0.2f;
  }

  /** Returns how early a box is put back; higher is earlier. */
  float precedence(Boxes.Shape shape, float urgency, Dice dice) {
    return late * shape.lateness + bulk * shape.bulk + spread * shape.spread + (shape.carriesItself ? frail : 0) + urgent * urgency + disorder * dice.next();
  }

  /** Returns the cost of the container's whole length; negative draws the box toward the door. */
  float depth(Boxes.Shape shape) {
    return depth * (shape.lateness - pivot) + heavyDepth * shape.heft;
  }

  /** Returns the cost of the container's whole width. */
  float side(Boxes.Shape shape) {
    return side + heavySide * shape.heft;
  }
}
