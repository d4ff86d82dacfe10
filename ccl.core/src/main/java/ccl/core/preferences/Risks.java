package ccl.core.preferences;

import static ccl.core.preferences.Bodies.NONE;
import static ccl.core.preferences.Bodies.Z;

import java.util.Arrays;

/**
 * A static model of which boxes come loose. A box has room to move as far as the gaps add up
 * between it and a wall, or a neighbour that does not give way. It is at risk if it has room to
 * slide, if the stack that it tops is slender and has room to lean, or if what carries it is.
 */
final class Risks {
  /** Stands for each box's own last leg, on which it has the fewest neighbours. */
  static final int LAST_LEGS = 0;

  /** A stack is followed down through no more boxes than this. */
  private static final int DEEPEST = 12;

  /** A neighbour with less than this share of a box's weight is pushed aside by it. */
  private static final float TOO_LIGHT = 0.2f;

  /** The share of a box's risk that passes to those on it. */
  private static final float INHERITED = 0.9f;

  // A box falls off its support when it slides about as far as its centre is from the edge.
  private static final float NEAR_THE_EDGE = 0.6f;
  private static final float PAST_THE_EDGE = 1.1f;

  private final Bodies bodies;
  private final float[] walls;

  /** For each box, its risk and the direction of that. */
  float[] risk = new float[0];

  int[] direction = new int[0];

  /** For each box, the gap to the first thing that stops it toward the cab. */
  float[] gapAhead = new float[0];

  private float[] room = new float[0];
  private boolean[] slender = new boolean[0];
  private final int[] stack = new int[DEEPEST];

  Risks(Bodies bodies, float length, float width) {
    this.bodies = bodies;
    walls = new float[] {0, length, 0, width};
  }

  /** Judges the bodies as they were last read, on the way to a stop. */
  void judge(int leg) {
    if (risk.length < bodies.count) {
      risk = new float[bodies.count];
      direction = new int[bodies.count];
      gapAhead = new float[bodies.count];
      room = new float[bodies.count];
      slender = new boolean[bodies.count];
    }
    Arrays.fill(risk, 0);
    for (int way = 0; way < Road.DIRECTIONS; way++) {
      boolean any = false;
      for (int box = 0; box < bodies.boxes; box++) {
        slender[box] = bodies.stops[box] >= leg && tipping(box, way, false) > 0;
        any |= slender[box];
      }
      if (any || way == Road.FRONT) {
        findRoom(way, leg);
        judge(way, leg);
      }
    }
    for (int i = 0; i < bodies.count; i++) {
      int box = bodies.order[Z][i];
      int under = box < bodies.boxes && bodies.stops[box] >= leg ? bodies.support[box] : NONE;
      if (under != NONE) {
        raise(box, direction[under], INHERITED * risk[under]);
      }
    }
  }

  private void judge(int way, int leg) {
    for (int box = 0; box < bodies.boxes; box++) {
      if (slender[box] && room[box] > 0) {
        raise(box, way, tipping(box, way, true));
      }
      if (way == Road.FRONT && bodies.stops[box] >= leg && room[box] > 0) {
        raise(box, way, sliding(box));
      }
    }
  }

  private void raise(int box, int way, float to) {
    if (to > risk[box]) {
      risk[box] = to;
      direction[box] = way;
    }
  }

  /** Works out each box's room, beginning with those nearest the wall. */
  private void findRoom(int way, int leg) {
    int axis = way / 2;
    boolean onward = way % 2 == 1;
    for (int i = 0; i < bodies.count; i++) {
      int box = bodies.order[axis][onward ? bodies.count - 1 - i : i];
      if (box >= bodies.boxes) {
        continue;
      }
      int stays = leg == LAST_LEGS ? bodies.stops[box] : leg;
      float least = onward ? walls[way] - bodies.high[axis][box] : bodies.low[axis][box];
      float nearest = least;
      for (int link = bodies.firstLink[way][box]; link != NONE; link = bodies.nextLink[link]) {
        int other = bodies.linked[link];
        if (bodies.stops[other] >= stays) {
          float gap = bodies.gaps[link];
          float travel = givesWay(other, box, way) ? gap + room[other] : gap;
          least = travel < least ? travel : least;
          nearest = gap < nearest ? gap : nearest;
        }
      }
      room[box] = least;
      if (way == Road.FRONT) {
        gapAhead[box] = nearest;
      }
    }
  }

  private boolean givesWay(int neighbour, int box, int way) {
    return neighbour < bodies.boxes
        && (way == Road.FRONT
            || (way == Road.REAR && bodies.kilos[neighbour] < bodies.kilos[box])
            || slender[neighbour]
            || bodies.kilos[neighbour] < TOO_LIGHT * bodies.kilos[box]);
  }

  private float sliding(int box) {
    int under = bodies.support[box];
    float adrift = Road.sliding(room[box]);
    if (under == NONE) {
      return adrift;
    }
    float edge = Math.min(bodies.edge[Road.FRONT][box], bodies.low[0][under]);
    float lever = Math.max(bodies.size(0, box) / 4, bodies.middle(0, box) - edge);
    return Math.max(
        adrift, Road.ramp(room[box] - room[under], NEAR_THE_EDGE * lever, PAST_THE_EDGE * lever));
  }

  /**
   * Follows a stack down from a box, and returns the worst risk that it tips at some level.
   *
   * @param held whether the walls and the neighbours count
   */
  private float tipping(int top, int way, boolean held) {
    int axis = way / 2;
    float kilos = 0;
    float up = 0;
    float along = 0;
    float worst = 0;
    int box = top;
    for (int depth = 0; box != NONE && depth < DEEPEST; depth++) {
      stack[depth] = box;
      kilos += bodies.kilos[box];
      up += bodies.kilos[box] * bodies.middle(Z, box);
      along += bodies.kilos[box] * bodies.middle(axis, box);
      float toEdge = bodies.edge[way][box] - along / kilos;
      float tips =
          Road.tipping(
              way, way % 2 == 1 ? toEdge : -toEdge, up / kilos - bodies.low[Z][box], kilos);
      if (tips > 0 && !held) {
        return tips;
      }
      if (tips > worst) {
        worst = Math.max(worst, tips * leaning(depth));
      }
      box = bodies.bridges[axis][box] ? NONE : bodies.support[box];
    }
    return worst;
  }

  /** Returns the risk for the stack down to this depth, which leans until any of it is stopped. */
  private float leaning(int depth) {
    float base = bodies.low[Z][stack[depth]];
    float least = 1;
    for (int i = 0; i <= depth; i++) {
      least = Math.min(least, Road.leaning(room[stack[i]], bodies.high[Z][stack[i]] - base));
    }
    return least;
  }
}
