package ccl.core.flat;

import ccl.api.rule.Gap;
import ccl.core.bind.Blocking;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import ccl.core.search.Spacing;
import ccl.core.search.Steering;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cargo box by box, with what the hints say of each kind. Immutable but for one thread's cache.
 */
public final class Boxes {
  /** With more kinds than this, a table of who carries whom would be too large. */
  private static final int MOST_KINDS_IN_TABLE = 2000;

  /** A box with this share of the cargo's weight may alone decide where its centre lies. */
  private static final double VERY_HEAVY = 0.15;

  public final Cargo cargo;
  public final Hold hold;
  public final Spacing spacing;
  public final int count;
  public final int[] kindOf;
  public final int[] itemOf;
  public final Shape[] shapes;

  public final Blocking blocking;

  /**
   * Whether all that is above a box also rests on it, so that looking at what touches is enough.
   */
  public final boolean solid;

  public final boolean mayFloat;
  public final boolean hasColumns;
  public final int lowest;

  /** The greatest length that divides every size, so that results do not depend on the unit. */
  public final int grain;

  /** The boxes that are too heavy for the others to make up for a bad place. */
  public final int[] veryHeavy;

  private final Steering steering;
  private final byte[] carries;

  /** One kind. Its shares run from 0 to 1, where 1 is the last stop or the largest kind. */
  public static final class Shape {
    public final Kind kind;
    public final Pose[] poses;

    /** For each pose, the least area of the base that must be in contact. */
    public final long[] needs;

    public boolean column;
    public Gap ownGap = Gap.NONE;

    /** Whether it is several boxes side by side, which no column carries. */
    boolean isLayer;

    public boolean carriesItself;
    public float lateness;
    public float bulk;
    public float spread;
    public float heft;

    Shape(Kind kind, Steering steering) {
      this.kind = kind;
      poses = kind.poses.toArray(new Pose[0]);
      needs = new long[poses.length];
      for (int i = 0; i < poses.length; i++) {
        // A box that may float is dropped until it touches something, which loses no room.
        needs[i] = Math.max(1, steering.leastContact((long) poses[i].dx() * poses[i].dy()));
      }
    }

    private Shape(Shape box, Pose block, long need) {
      kind = box.kind;
      poses = new Pose[] {block};
      needs = new long[] {need};
      carriesItself = box.carriesItself;
      lateness = box.lateness;
      heft = box.heft;
    }

    /**
     * Returns the shape of a block of these boxes. One that has several in a layer must be wholly
     * supported, so that each of them is.
     */
    public Shape inBlock(int pose, int deep, int across, int high) {
      Pose block =
          new Pose(
              Spacing.offset(deep - 1, poses[pose].dx(), ownGap.along()) + poses[pose].dx(),
              Spacing.offset(across - 1, poses[pose].dy(), ownGap.across()) + poses[pose].dy(),
              high * poses[pose].dz());
      Shape shape =
          new Shape(this, block, deep * across == 1 ? needs[pose] : (long) block.dx() * block.dy());
      shape.isLayer = deep * across > 1;
      return shape;
    }
  }

  public Boxes(Cargo cargo, Steering steering) {
    this.cargo = cargo;
    this.steering = steering;
    Kind[] kinds = cargo.kinds;
    hold = cargo.hold;
    spacing = steering.spacing;
    count = cargo.boxes;
    kindOf = new int[count];
    itemOf = new int[count];
    shapes = new Shape[kinds.length];
    blocking = steering.blocking();
    mayFloat = steering.support() == 0;
    solid = steering.support() == 1 && hold.obstacles().isEmpty();
    carries =
        new byte
            [steering.limitsStacking() && kinds.length <= MOST_KINDS_IN_TABLE
                ? kinds.length * kinds.length
                : 0];
    int least = hold.height();
    int divisor = 0;
    for (int k = 0, box = 0; k < kinds.length; k++) {
      shapes[k] = new Shape(kinds[k], steering);
      shapes[k].column = steering.isColumn(kinds[k].item(0));
      shapes[k].ownGap = spacing.ownGap(k);
      shapes[k].carriesItself = mayCarry(k, k);
      for (int i = 0; i < kinds[k].quantity(); i++, box++) {
        kindOf[box] = k;
        itemOf[box] = kinds[k].item(i);
      }
      for (Pose pose : shapes[k].poses) {
        least = Math.min(least, pose.dz());
        divisor = Pose.gcd(Pose.gcd(divisor, pose.dx()), pose.dy());
      }
    }
    hasColumns = Arrays.stream(shapes).anyMatch(shape -> shape.column);
    lowest = least;
    grain = divisor;
    veryHeavy = steering.wholeLoad() ? findVeryHeavy() : new int[0];
    rate();
  }

  private int[] findVeryHeavy() {
    double weight = IntStream.range(0, count).mapToDouble(box -> shapeOf(box).kind.weight).sum();
    return IntStream.range(0, count)
        .filter(box -> shapeOf(box).kind.weight > VERY_HEAVY * weight)
        .toArray();
  }

  private void rate() {
    double bulkiest = 0;
    double widest = 0;
    double heaviest = Double.MIN_NORMAL;
    for (Shape shape : shapes) {
      bulkiest = Math.max(bulkiest, shape.kind.worth);
      widest = Math.max(widest, shape.kind.volume / shape.poses[0].dz());
      heaviest = Math.max(heaviest, shape.kind.weight);
    }
    // A stop is as late as the share of the volume that comes off before its middle.
    double later = 0;
    for (int from = 0, to = 0; from < shapes.length; from = to) {
      double volume = 0;
      for (; to < shapes.length && shapes[to].kind.stop == shapes[from].kind.stop; to++) {
        volume += shapes[to].kind.volume * shapes[to].kind.quantity();
      }
      for (int k = from; k < to; k++) {
        Shape shape = shapes[k];
        shape.lateness =
            blocking.isOrdered() ? (float) (1 - (later + volume / 2) / cargo.volume) : 0.5f;
        shape.bulk = (float) (shape.kind.worth / bulkiest);
        shape.spread = (float) (shape.kind.volume / shape.poses[0].dz() / widest);
        shape.heft = (float) (shape.kind.weight / heaviest);
      }
      later += volume;
    }
  }

  /** Returns whether a box of one kind, or an obstacle, may carry a box of another. */
  public boolean mayCarry(int under, int over) {
    if (under < 0 || !steering.limitsStacking()) {
      return under != FlatLoad.BARRIER;
    }
    if (carries.length == 0) {
      return ask(under, over);
    }
    int at = under * shapes.length + over;
    if (carries[at] == 0) {
      carries[at] = (byte) (ask(under, over) ? 1 : -1);
    }
    return carries[at] > 0;
  }

  private boolean ask(int under, int over) {
    return steering.mayCarry(cargo.kinds[under].item(0), cargo.kinds[over].item(0));
  }

  /** Returns the most slots that a flat load of these needs, with the obstacles. */
  public int slots() {
    return count + hold.obstacles().size();
  }

  public boolean isColumn(int kind) {
    return kind >= 0 && shapes[kind].column;
  }

  public Shape shapeOf(int box) {
    return shapes[kindOf[box]];
  }
}
