package ccl.core.preferences;

import static ccl.api.Numbers.toTicks;

import ccl.api.Obstacle;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import java.util.Arrays;
import java.util.List;

/** A load's boxes and then its obstacles, in metres, with what is beneath and beside each. */
final class Bodies {
  static final int NONE = -1;
  static final int Z = 2;

  /** Things that are no further apart than this count as standing together. */
  static final float CLOSE = 0.03f;

  /**
   * A box bridges its supports along an axis if the largest is under less than this share of it.
   */
  private static final float BRIDGE = 0.8f;

  /** Past this many boxes, only neighbours within a box's own size are looked for. */
  private static final int MANY = 3000;

  private final Scale scale;
  private final List<Obstacle> obstacles;

  int boxes;
  int count;

  // By axis, then by body.
  final float[][] low = new float[3][0];
  final float[][] high = new float[3][0];

  /** For each axis, the bodies in the order of their low faces. */
  final int[][] order = new int[3][0];

  float[] kilos = new float[0];
  int[] stops = new int[0];

  /** The box that carries most of each. */
  int[] support = new int[0];

  /** By direction: the edge of its contacts, over which a box would tip. */
  final float[][] edge = new float[Road.DIRECTIONS][0];

  /** By axis: whether a box ties several supports together. */
  final boolean[][] bridges = new boolean[2][0];

  // By direction, each body's chain of the neighbours that would stop it.
  final int[][] firstLink = new int[Road.DIRECTIONS][0];
  int[] nextLink = new int[64];
  int[] linked = new int[64];
  float[] gaps = new float[64];

  /**
   * For each box, how much of its breadth has something close ahead of it, and whether it has
   * something close at a side.
   */
  float[] backed = new float[0];

  boolean[] flanked = new boolean[0];

  private int links;

  private long[] keys = new long[0];

  Bodies(Scale scale, List<Obstacle> obstacles) {
    this.scale = scale;
    this.obstacles = obstacles;
  }

  void read(Load load) {
    boxes = load.size();
    count = boxes + obstacles.size();
    if (keys.length < count) {
      grow();
    }
    for (int i = 0; i < boxes; i++) {
      Box box = load.box(i);
      place(i, box.x(), box.y(), box.z(), box.dx(), box.dy(), box.dz());
      kilos[i] = scale.kilos(box);
      stops[i] = box.stop();
      findSupport(load, box);
    }
    for (int i = boxes; i < count; i++) {
      Obstacle o = obstacles.get(i - boxes);
      place(
          i,
          toTicks(o.x()),
          toTicks(o.y()),
          toTicks(o.z()),
          toTicks(o.length()),
          toTicks(o.width()),
          toTicks(o.height()));
      stops[i] = Integer.MAX_VALUE;
    }
    for (int axis = 0; axis < 3; axis++) {
      sort(axis);
    }
    findNeighbours();
  }

  private void grow() {
    keys = new long[count];
    kilos = new float[count];
    backed = new float[count];
    flanked = new boolean[count];
    stops = new int[count];
    support = new int[count];
    Arrays.setAll(low, axis -> new float[count]);
    Arrays.setAll(high, axis -> new float[count]);
    Arrays.setAll(order, axis -> new int[count]);
    Arrays.setAll(edge, direction -> new float[count]);
    Arrays.setAll(bridges, axis -> new boolean[count]);
    Arrays.setAll(firstLink, direction -> new int[count]);
  }

  private void place(int body, int x, int y, int z, int dx, int dy, int dz) {
    backed[body] = 0;
    flanked[body] = false;
    float metres = scale.metresPerTick;
    low[0][body] = x * metres;
    low[1][body] = y * metres;
    low[Z][body] = z * metres;
    high[0][body] = (x + dx) * metres;
    high[1][body] = (y + dy) * metres;
    high[Z][body] = (z + dz) * metres;
    for (int direction = 0; direction < Road.DIRECTIONS; direction++) {
      firstLink[direction][body] = NONE;
    }
  }

  private void findSupport(Load load, Box box) {
    int i = box.index();
    List<Box> beneath = box.z() == 0 ? List.of() : load.beneath(box);
    Box main = null;
    int front = box.endX();
    int rear = box.x();
    int left = box.endY();
    int right = box.y();
    for (int j = 0; j < beneath.size(); j++) {
      Box under = beneath.get(j);
      main = main == null || carriesMore(under, main, box) ? under : main;
      front = Math.min(front, under.x());
      rear = Math.max(rear, under.endX());
      left = Math.min(left, under.y());
      right = Math.max(right, under.endY());
    }
    boolean grounded = main == null || !load.obstaclesBeneath(box).isEmpty();
    float metres = scale.metresPerTick;
    edge[Road.FRONT][i] = metres * (grounded ? box.x() : Math.max(front, box.x()));
    edge[Road.REAR][i] = metres * (grounded ? box.endX() : Math.min(rear, box.endX()));
    edge[Road.LEFT][i] = metres * (grounded ? box.y() : Math.max(left, box.y()));
    edge[Road.RIGHT][i] = metres * (grounded ? box.endY() : Math.min(right, box.endY()));
    support[i] = main == null || grounded ? NONE : main.index();
    boolean several = beneath.size() > 1;
    bridges[0][i] =
        several
            && main != null
            && Math.min(main.endX(), box.endX()) - Math.max(main.x(), box.x()) < BRIDGE * box.dx();
    bridges[1][i] =
        several
            && main != null
            && Math.min(main.endY(), box.endY()) - Math.max(main.y(), box.y()) < BRIDGE * box.dy();
  }

  /** Of equals, the one nearer the origin counts, so that the order of the boxes has no say. */
  private static boolean carriesMore(Box one, Box other, Box over) {
    long more = one.sharedArea(over) - other.sharedArea(over);
    return more != 0 ? more > 0 : one.x() != other.x() ? one.x() < other.x() : one.y() < other.y();
  }

  private void sort(int axis) {
    for (int i = 0; i < count; i++) {
      keys[i] = ((long) Float.floatToRawIntBits(low[axis][i]) << 32) | i;
    }
    Arrays.sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      order[axis][i] = (int) keys[i];
    }
  }

  private void findNeighbours() {
    links = 0;
    int[] along = order[0];
    float[] x = low[0];
    float[] base = low[Z];
    float[] top = high[Z];
    for (int i = 0; i < count; i++) {
      int a = along[i];
      float reach = count > MANY ? Math.min(Road.REACH, size(0, a)) : Road.REACH;
      float end = high[0][a] + reach;
      float shared = Math.min(Road.LEAST_SHARED_HEIGHT, size(Z, a) / 2);
      float above = base[a] + shared;
      float below = top[a] - shared;
      for (int j = i + 1; j < count && x[along[j]] <= end; j++) {
        int b = along[j];
        if (top[b] > above && base[b] < below) {
          meet(a, b, reach);
        }
      }
    }
  }

  /** Links two bodies of one height, the first of which begins nearer the cab. */
  private void meet(int a, int b, float reach) {
    float alongX = overlap(0, a, b);
    float alongY = overlap(1, a, b);
    if (alongY > 0) {
      backed[b] += -alongX <= Road.REACH / 2 && low[Z][a] == low[Z][b] ? alongY : 0;
      link(Road.REAR, a, b, -alongX, alongY);
      link(Road.FRONT, b, a, -alongX, alongY);
    } else if (alongX > 0 && -alongY <= reach) {
      boolean onward = low[1][b] > low[1][a];
      flanked[a] |= -alongY <= CLOSE;
      flanked[b] |= -alongY <= CLOSE;
      link(onward ? Road.RIGHT : Road.LEFT, a, b, -alongY, alongX);
      link(onward ? Road.LEFT : Road.RIGHT, b, a, -alongY, alongX);
    }
  }

  private void link(int direction, int body, int neighbour, float gap, float overlap) {
    int axis = direction / 2;
    if (!Road.stops(
        direction,
        size(axis, body),
        middle(Z, body) - high[Z][neighbour],
        size(1 - axis, body),
        overlap)) {
      return;
    }
    if (links == linked.length) {
      nextLink = Arrays.copyOf(nextLink, 2 * links);
      linked = Arrays.copyOf(linked, 2 * links);
      gaps = Arrays.copyOf(gaps, 2 * links);
    }
    nextLink[links] = firstLink[direction][body];
    linked[links] = neighbour;
    gaps[links] = gap;
    firstLink[direction][body] = links++;
  }

  private float overlap(int axis, int a, int b) {
    float[] from = low[axis];
    float[] to = high[axis];
    return (to[a] < to[b] ? to[a] : to[b]) - (from[a] > from[b] ? from[a] : from[b]);
  }

  /** Returns the length of the wide gaps that part the load from side to side. */
  float emptyLength() {
    float empty = 0;
    float end = -1;
    for (int i = 0; i < count; i++) {
      int body = order[0][i];
      if (body < boxes) {
        empty += end < 0 ? 0 : Math.max(0, low[0][body] - end - Road.REACH / 2);
        end = Math.max(end, high[0][body]);
      }
    }
    return empty;
  }

  float size(int axis, int body) {
    return high[axis][body] - low[axis][body];
  }

  float middle(int axis, int body) {
    return (low[axis][body] + high[axis][body]) / 2;
  }
}
