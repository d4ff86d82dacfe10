package ccl.core.flat;

import ccl.api.Numbers;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;

/**
 * The plane at one height, for one pose: bars that the base must not overlap, and tops that carry
 * it. Candidate coordinates come from their edges. Each coordinate has a bit mask of the bars that
 * it overlaps along its own axis, so a place is free when its two masks share no bit.
 */
final class Level {
  // A bar: its bounds, the true ends of the box behind it, and how much of their heights overlap.
  private static final int FROM = 0;
  private static final int TO = 2;
  private static final int BOX_X = 4;
  private static final int BOX_END_X = 5;
  private static final int BESIDE = 6;
  private static final int BAR = 7;

  private static final int TOP = 4;
  private static final int MOST_COORDINATES = 256;

  /** With more bars than this, two halves are searched sooner than the whole. */
  private static final int SPLIT = 16;

  /** How many coordinates are drawn at random, along and across, for free-standing places. */
  private static final int[] FREE_COORDINATES = {6, 1};

  private final Boxes boxes;
  private final Hold hold;
  private final InsertionWeights weights;
  private final FastRandom random;
  private final Spots spots;
  private final int[] bars;
  private final int[] tops;
  private final int[] nearBars = new int[Long.SIZE + 1];
  private final Axis along = new Axis(0);
  private final Axis across = new Axis(1);
  private int barsEnd;
  private int topsEnd;
  private int nearCount;

  int dx;
  int dy;
  int dz;
  int z;
  private int pose;
  private long need;
  private float baseCost;
  private float costPerX;
  private float costPerY;
  private float gainPerArea;

  /** The candidate coordinates along one axis. */
  private final class Axis {
    final int[] at = new int[MOST_COORDINATES];
    final long[] overlapped = new long[MOST_COORDINATES];
    final long[] touched = new long[MOST_COORDINATES];
    int count;
    int first;
    int last;
    private final int axis;
    private int min;
    private int max;

    Axis(int axis) {
      this.axis = axis;
    }

    void gather(int min, int max, int size) {
      this.min = min;
      this.max = max;
      count = 0;
      add(first);
      add(last);
      for (int i = 0; i < nearCount; i++) {
        add(bars[nearBars[i] + TO + axis]);
        add(bars[nearBars[i] + FROM + axis] - size);
      }
      // Whole units keep a plan's figures short.
      int step = weights.freeStanding ? Pose.gcd(boxes.grain, Numbers.TICKS) : 1;
      for (int i = 0; weights.freeStanding && i < FREE_COORDINATES[axis]; i++) {
        add((min + random.below(max - min + 1)) / step * step);
      }

      for (int i = 0; i < topsEnd; i += TOP) {
        add(tops[i + FROM + axis]);
        add(tops[i + TO + axis] - size);
      }
      for (int c = 0; c < count; c++) {
        long overlaps = 0;
        long touches = 0;
        for (int i = 0; i < nearCount; i++) {
          int gap =
              Math.max(
                  bars[nearBars[i] + FROM + axis] - at[c] - size,
                  at[c] - bars[nearBars[i] + TO + axis]);
          overlaps |= (long) (gap >>> 31) << i;
          touches |= (gap == 0 ? 1L : 0L) << i;
        }
        overlapped[c] = overlaps;
        touched[c] = touches;
      }
    }

    private void add(int coordinate) {
      if (coordinate < min || coordinate > max || count == MOST_COORDINATES) {
        return;
      }
      for (int i = 0; i < count; i++) {
        if (at[i] == coordinate) {
          return;
        }
      }
      at[count++] = coordinate;
    }
  }

  Level(Boxes boxes, InsertionWeights weights, FastRandom random, Spots spots, int slots) {
    this.boxes = boxes;
    this.weights = weights;
    this.random = random;
    this.spots = spots;
    hold = boxes.hold;
    bars = new int[BAR * (2 * slots + boxes.spacing.mostRegions())];
    tops = new int[TOP * slots];
  }

  void begin(Boxes.Shape shape, int pose, int z) {
    this.pose = pose;
    this.z = z;
    dx = shape.poses[pose].dx();
    dy = shape.poses[pose].dy();
    dz = shape.poses[pose].dz();
    need = shape.needs[pose];
    barsEnd = 0;
    topsEnd = 0;
    costPerX = weights.depth(shape) / hold.length();
    costPerY = weights.side(shape) / hold.width();
    gainPerArea = weights.contact / 2 / ((float) dx * dy + (float) dx * dz + (float) dy * dz);

    // A box is judged by its far end, as seen from the wall that it is drawn to.
    baseCost =
        weights.levelCost(boxes, shape, z, dz)
            + Math.max(0, costPerX) * dx
            + Math.max(0, costPerY) * dy;
  }

  void addTop(int x, int y, int endX, int endY) {
    tops[topsEnd++] = x;
    tops[topsEnd++] = y;
    tops[topsEnd++] = endX;
    tops[topsEnd++] = endY;
  }

  void addBar(int x, int y, int endX, int endY, int boxX, int boxEndX, int beside) {
    int at = barsEnd;
    bars[at + FROM] = x;
    bars[at + FROM + 1] = y;
    bars[at + TO] = endX;
    bars[at + TO + 1] = endY;
    bars[at + BOX_X] = boxX;
    bars[at + BOX_END_X] = boxEndX;
    bars[at + BESIDE] = beside;
    barsEnd += BAR;
  }

  /** Offers each free, supported place whose corner is within these bounds. */
  void search(int minX, int maxX, int minY, int maxY) {
    along.first = minX;
    along.last = maxX;
    across.first = minY;
    across.last = maxY;
    if (minX <= maxX && minY <= maxY) {
      searchPart(minX, maxX, minY, maxY);
    }
  }

  private void searchPart(int minX, int maxX, int minY, int maxY) {
    nearCount = 0;
    for (int at = 0; at < barsEnd; at += BAR) {
      int x = bars[at + FROM];
      int y = bars[at + FROM + 1];
      int endX = bars[at + TO];
      int endY = bars[at + TO + 1];
      if (x < minX + dx && endX > maxX && y < minY + dy && endY > maxY) {
        return; // This one bar blocks the whole part.
      }
      if (x <= maxX + dx
          && endX >= minX
          && y <= maxY + dy
          && endY >= minY
          && nearCount <= Long.SIZE) {
        nearBars[nearCount++] = at;
      }
    }
    if (nearCount > SPLIT
        && (maxX - minX > dx
            || maxY - minY > dy
            || (nearCount > Long.SIZE && (maxX > minX || maxY > minY)))) {
      if ((long) (maxX - minX) * dy >= (long) (maxY - minY) * dx) {
        searchPart(minX, (minX + maxX) >>> 1, minY, maxY);
        searchPart(((minX + maxX) >>> 1) + 1, maxX, minY, maxY);
      } else {
        searchPart(minX, maxX, minY, (minY + maxY) >>> 1);
        searchPart(minX, maxX, ((minY + maxY) >>> 1) + 1, maxY);
      }
    } else if (nearCount <= Long.SIZE) {
      along.gather(minX, maxX, dx);
      across.gather(minY, maxY, dy);
      for (int i = 0; i < along.count; i++) {
        for (int j = 0; j < across.count; j++) {
          if ((along.overlapped[i] & across.overlapped[j]) == 0) {
            rate(i, j);
          }
        }
      }
    }
  }

  private void rate(int i, int j) {
    int x = along.at[i];
    int y = across.at[j];
    long ends = along.touched[i] & across.overlapped[j];
    long sides = across.touched[j] & along.overlapped[i];
    int endWalls = (x == 0 ? 1 : 0) + (x + dx == hold.length() ? 1 : 0);
    int sideWalls = (y == 0 ? 1 : 0) + (y + dy == hold.width() ? 1 : 0);
    if (z == 0
        && !weights.freeStanding
        && ((ends == 0 && endWalls == 0) || (sides == 0 && sideWalls == 0))) {
      return; // On the floor, only corners are worth trying.
    }
    long under = z == 0 ? (long) dx * dy : 0;
    for (int at = 0; at < topsEnd; at += TOP) {
      under +=
          (long) FlatLoad.overlap(x, x + dx, tops[at + FROM], tops[at + TO])
              * FlatLoad.overlap(y, y + dy, tops[at + FROM + 1], tops[at + TO + 1]);
    }
    if (under < need) {
      return;
    }
    float area =
        under
            + (float) dz * ((float) endWalls * dy + (float) sideWalls * dx)
            + (hold.height() - z - dz < boxes.lowest ? (float) dx * dy : 0);
    for (; ends != 0; ends &= ends - 1) {
      int at = nearBars[Long.numberOfTrailingZeros(ends)];
      area +=
          (float) bars[at + BESIDE]
              * FlatLoad.overlap(y, y + dy, bars[at + FROM + 1], bars[at + TO + 1]);
    }
    for (; sides != 0; sides &= sides - 1) {
      int at = nearBars[Long.numberOfTrailingZeros(sides)];
      area +=
          (float) bars[at + BESIDE]
              * FlatLoad.overlap(x, x + dx, bars[at + BOX_X], bars[at + BOX_END_X]);
    }
    spots.add(
        baseCost + costPerX * x + costPerY * y - gainPerArea * area + weights.noise * random.next(),
        pose,
        x,
        y,
        z);
  }
}
