package ccl.core.tree;

import ccl.api.rule.Gap;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import ccl.core.search.Hashes;
import ccl.core.search.LiveLoad;
import ccl.core.search.Spacing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Boxes that are placed in one move: a grid of like boxes, or two blocks side by side or stacked.
 */
final class Block {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;

  final int dx;
  final int dy;
  final int dz;

  /** The part of the top, from the block's own origin, that is level and may carry something. */
  final int topDx;

  final int topDy;

  final int boxes;
  final double volume;
  final double weight;
  final double worth;

  /** The kinds in the block, ascending, and how many boxes of each. */
  final int[] kinds;

  final int[] counts;

  /** Equal for blocks, and loads, with the same boxes. */
  final long contents;

  /** Equal for blocks that can take each other's place. */
  final long hash;

  /** Of a grid's boxes. */
  final Pose pose;

  private final Gap gap;
  private final @Nullable Block first;
  private final @Nullable Block second;
  private final int axis;

  /** Creates a grid of like boxes, with the gap that they keep from each other. */
  Block(int kindIndex, Kind kind, Pose pose, Gap gap, int nx, int ny, int nz, boolean carries) {
    this.gap = gap;
    dx = Spacing.offset(nx - 1, pose.dx(), gap.along()) + pose.dx();
    dy = Spacing.offset(ny - 1, pose.dy(), gap.across()) + pose.dy();
    dz = nz * pose.dz();
    topDx = carries ? dx : 0;
    topDy = carries ? dy : 0;
    boxes = nx * ny * nz;
    volume = boxes * kind.volume;
    weight = boxes * kind.weight;
    worth = boxes * kind.worth;
    kinds = new int[] {kindIndex};
    counts = new int[] {boxes};
    contents = boxes * Hashes.mix(kindIndex);
    hash = Hashes.of(contents, dx, dy, dz);
    this.pose = pose;
    first = null;
    second = null;
    axis = X;
  }

  /** Joins two blocks: {@code b} follows {@code a} along the axis. */
  Block(Block a, Block b, int axis) {
    dx = axis == X ? a.dx + b.dx : Math.max(a.dx, b.dx);
    dy = axis == Y ? a.dy + b.dy : Math.max(a.dy, b.dy);
    dz = axis == Z ? a.dz + b.dz : Math.max(a.dz, b.dz);
    boolean level = a.dz == b.dz && b.topDx > 0;
    if (axis == X && level && a.topDx == a.dx) {
      topDx = a.dx + b.topDx;
      topDy = Math.min(a.topDy, b.topDy);
    } else if (axis == Y && level && a.topDy == a.dy) {
      topDx = Math.min(a.topDx, b.topDx);
      topDy = a.dy + b.topDy;
    } else {
      topDx = axis == Z ? b.topDx : a.dz == dz ? a.topDx : 0;
      topDy = axis == Z ? b.topDy : a.dz == dz ? a.topDy : 0;
    }
    boxes = a.boxes + b.boxes;
    volume = a.volume + b.volume;
    weight = a.weight + b.weight;
    worth = a.worth + b.worth;
    int[] allKinds = new int[a.kinds.length + b.kinds.length];
    int[] allCounts = new int[allKinds.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.kinds.length || j < b.kinds.length; size++) {
      int fromA = i < a.kinds.length ? a.kinds[i] : Integer.MAX_VALUE;
      int fromB = j < b.kinds.length ? b.kinds[j] : Integer.MAX_VALUE;
      allKinds[size] = Math.min(fromA, fromB);
      allCounts[size] = (fromA <= fromB ? a.counts[i++] : 0) + (fromB <= fromA ? b.counts[j++] : 0);
    }
    kinds = Arrays.copyOf(allKinds, size);
    counts = Arrays.copyOf(allCounts, size);
    contents = a.contents + b.contents;
    hash = Hashes.of(contents, dx, dy, dz);
    pose = a.pose;
    gap = Gap.NONE;
    first = a;
    second = b;
    this.axis = axis;
  }

  boolean isGrid() {
    return first == null;
  }

  /** Returns whether it is a grid with gaps between its columns. */
  boolean isSpaced() {
    return (gap.along() > 0 && dx > pose.dx()) || (gap.across() > 0 && dy > pose.dy());
  }

  /** Returns one column of this grid, of so many boxes. */
  Block column(Kind kind, int high) {
    return new Block(kinds[0], kind, pose, gap, 1, 1, high, false);
  }

  interface Area {
    void at(int x, int y, int endX, int endY);
  }

  /** Goes through the areas of a grid's columns. */
  void forEachColumn(int x, int y, Area action) {
    for (int i = x; i < x + dx; i += Spacing.after(pose.dx(), gap.along(), dx)) {
      for (int j = y; j < y + dy; j += Spacing.after(pose.dy(), gap.across(), dy)) {
        action.at(i, j, i + pose.dx(), j + pose.dy());
      }
    }
  }

  /** Returns the hash of this block at a position. */
  long hashAt(int x, int y, int z) {
    return Hashes.of(hash, x, y, z);
  }

  /** Adds the block's boxes to a load, each after those that it rests on. */
  void unpack(LiveLoad load, int x, int y, int z) {
    if (first != null && second != null) {
      first.unpack(load, x, y, z);
      second.unpack(
          load,
          axis == X ? x + first.dx : x,
          axis == Y ? y + first.dy : y,
          axis == Z ? z + first.dz : z);
      return;
    }
    int kind = kinds[0];
    int boxDx = pose.dx();
    int boxDy = pose.dy();
    int boxDz = pose.dz();
    int pitchX = Spacing.after(boxDx, gap.along(), dx);
    int pitchY = Spacing.after(boxDy, gap.across(), dy);
    for (int k = z; k < z + dz; k += boxDz) {
      for (int i = x; i < x + dx; i += pitchX) {
        for (int j = y; j < y + dy; j += pitchY) {
          load.push(kind, i, j, k, boxDx, boxDy, boxDz);
        }
      }
    }
  }
}
