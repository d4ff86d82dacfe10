package ccl.core.tree;

import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.search.T;

/** What the rules' hints mean for where blocks go: the kind of spaces, and which is filled first. */
final class Layout {
  static final double KX = T.d("kx", 8), KZ = T.d("kz", 0), SX = T.d("sx", 3), SZ = T.d("sz", 0);
 private final int rankShift;
final Hold hold;

  /** Whether spaces are level areas that can carry a block; else they are any empty cuboids. */
  final boolean levels;

  /** The share of a base that must be in contact. */
  final double support;

  /** Whether stops are loaded one after another, from the cab end. */
  final boolean byStop;

  /** Whether a box keeps earlier stops out of all that lies between it and the cab. */
  final boolean rearOnly;

  /** Whether blocks may be set against the door, and against the roof. */
  final boolean fromDoor;

  final boolean fromRoof;

  final Spans lengths;
  final Spans widths;
  final Spans heights;

  Layout(Cargo cargo, Guarantees guarantees, boolean tidy) {
    hold = cargo.hold; rankShift = Math.max(hold.length(), Math.max(hold.width(), hold.height())) < 1 << 26 ? 0 : 4;
    support = guarantees.support();
    levels = support == 1;
    byStop = !guarantees.openSides().isEmpty() && cargo.kinds[0].stop != cargo.kinds[cargo.kinds.length - 1].stop;
    rearOnly = guarantees.rearOnly();
    fromDoor = !byStop && !tidy && T.i("door", 1) == 1;
    fromRoof = fromDoor && support == 0;
    lengths = new Spans(cargo, Block.X, hold.length());
    widths = new Spans(cargo, Block.Y, hold.width());
    heights = new Spans(cargo, Block.Z, hold.height());
  }

  /** Returns whether some box might fit a space of this size. */
  boolean isRoomy(int dx, int dy, int dz) {
    return dx >= lengths.shortest && dy >= widths.shortest && dz >= heights.shortest;
  }

  /** Ranks a space, lowest first: nearest to a corner of the container, and then largest. */
  long rank(int x, int y, int z, int endX, int endY, int endZ) {
    long along = fromDoor ? Math.min(x, hold.length() - endX) : x;
    long across = Math.min(y, hold.width() - endY);
    long up = fromRoof ? Math.min(z, hold.height() - endZ) : z;
    float volume = (float) (endX - x) * (endY - y) * (endZ - z);
    long d = byStop && rearOnly ? (long) (along * KX + across + up * KZ) : byStop ? (long) (along * SX + across + up * SZ) : along + across + up;
 d = (d >> rankShift) + (1 << 28);
return (d << 31) - Float.floatToRawIntBits(volume);
  }
}
