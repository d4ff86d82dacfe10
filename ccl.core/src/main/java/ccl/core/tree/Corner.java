package ccl.core.tree;

import ccl.core.cargo.Hold;

/** One corner of one space: where a block of a given size would stand in it. */
final class Corner {
  /** The corners of a space's floor are numbered by two bits: the other end, and the other side. */
  static final int COUNT = 4;

  private static final int OTHER_END = 2;
  private static final int OTHER_SIDE = 1;

  /** Keeps the rounding of a float from refusing a base that has just enough support. */
  private static final float LENIENT = 0.9999f;

  // The space.
  int x;
  int y;
  int z;
  int endX;
  int endY;
  int endZ;
  int roomX;
  int roomY;
  int roomZ;

  private final SpacePolicy policy;
  private final float support;
  private final Footing footing = new Footing();
  private boolean overhang;

  // The part of its floor that can carry a block.
  private int front;
  private int rear;
  private int left;
  private int right;

  private boolean atRear;
  private boolean atRight;
  private boolean atRoof;

  Corner(SpacePolicy policy) {
    this.policy = policy;
    support = (float) policy.support * LENIENT;
  }

  /** Goes to a space. Returns false if nothing could carry a block there. */
  boolean enter(State state, Spaces spaces, int space) {
    int[] s = spaces.bounds;
    int at = Spaces.STRIDE * space;
    x = s[at + Spaces.X];
    y = s[at + Spaces.Y];
    z = s[at + Spaces.Z];
    endX = s[at + Spaces.END_X];
    endY = s[at + Spaces.END_Y];
    endZ = s[at + Spaces.END_Z];
    roomX = endX - x;
    roomY = endY - y;
    roomZ = endZ - z;
    overhang = z > 0 && policy.support > 0 && !policy.levels;
    if (overhang) {
      footing.gather(policy, state, s, at);
    }
    front = overhang ? footing.x : x;
    rear = overhang ? footing.endX : endX;
    left = overhang ? footing.y : y;
    right = overhang ? footing.endY : endY;
    return !overhang || footing.area > 0;
  }

  /** Turns to one of the space's corners. Number 0 is that nearest a corner of the container. */
  void turnTo(int number) {
    Hold hold = policy.hold;
    atRear = (policy.fromDoor && hold.length() - rear < front) ^ (number & OTHER_END) != 0;
    atRight = (hold.width() - right < left) ^ (number & OTHER_SIDE) != 0;
    atRoof = policy.fromRoof && hold.height() - endZ < z;
  }

  int xFor(int dx) {
    return atRear ? Math.max(x, rear - dx) : Math.min(front, endX - dx);
  }

  int yFor(int dy) {
    return atRight ? Math.max(y, right - dy) : Math.min(left, endY - dy);
  }

  int zFor(int dz) {
    return atRoof ? endZ - dz : z;
  }

  /** Returns how far along a block's column stands that is in the very corner. */
  int columnX(Block block) {
    return xFor(block.dx) + (atRear ? block.dx - block.pose.dx() : 0);
  }

  int columnY(Block block) {
    return yFor(block.dy) + (atRight ? block.dy - block.pose.dy() : 0);
  }

  /** Returns whether a base of this size would have enough under it. */
  boolean supports(int dx, int dy) {
    if (!overhang) {
      return true;
    }
    float need = (float) dx * dy * support;
    return need <= footing.area && need <= footing.under(xFor(dx), yFor(dy), dx, dy);
  }
}
