package ccl.core.tree;

import ccl.api.rule.Region;
import ccl.core.bind.Blocking;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.search.Spacing;
import ccl.core.search.Steering;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the rules' hints mean for where blocks go: the kind of spaces, and which is filled first.
 */
final class SpacePolicy {
  /** A rank keeps this many bits for the volume, below those of the distance. */
  private static final int VOLUME_BITS = 31;

  /** Bits dropped from the distance in a container so large that it would overflow its rank. */
  private final int rankShift;

  final Hold hold;
  final Spacing spacing;

  /** The obstacles, and the regions that no box is to enter. */
  final List<Region> barriers;

  /** Whether spaces are level areas that can carry a block; else they are any empty cuboids. */
  final boolean levels;

  /** The share of a base that must be in contact. */
  final double support;

  /** Whether stops are loaded one after another, from the cab end. */
  final boolean byStop;

  final Blocking blocking;
  final BlockWeights weights;

  /** Whether blocks may be set against the door, and against the roof. */
  final boolean fromDoor;

  final boolean fromRoof;

  final Spans lengths;
  final Spans widths;
  final Spans heights;

  SpacePolicy(Cargo cargo, Steering steering, boolean tidy) {
    hold = cargo.hold;
    spacing = steering.spacing;
    barriers =
        spacing.closed.isEmpty()
            ? hold.obstacles()
            : Stream.concat(hold.obstacles().stream(), spacing.closed.stream()).toList();
    rankShift = Math.max(hold.length(), Math.max(hold.width(), hold.height())) < 1 << 26 ? 0 : 4;
    support = steering.support();
    levels = support == 1;
    blocking = steering.blocking();
    byStop = blocking.isOrdered() && cargo.hasStops();
    weights =
        tidy
            ? BlockWeights.forTidiness(byStop, blocking.isLengthwise())
            : BlockWeights.forFill(support, byStop);
    fromDoor = !byStop && !tidy;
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
    long distance = along * weights.along() + across + up * weights.up();
    return ((distance >> rankShift) << VOLUME_BITS) - Float.floatToRawIntBits(volume);
  }
}
