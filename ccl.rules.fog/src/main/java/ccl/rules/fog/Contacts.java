package ccl.rules.fog;

import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Load;
import java.util.List;

/** Tells whether a point lies over the convex hull of the places where a box is held up. */
final class Contacts {
  // The narrowest wedge, seen from the point, that holds the corners so far: anticlockwise from its
  // first edge to its last. The point is within the hull once no wedge can hold them.
  private double firstX;
  private double firstY;
  private double lastX;
  private double lastY;
  private boolean empty;

  private final double tolerance;

  /** Takes how far outside the hull, in ticks, a point may be for the rounding of its sums. */
  Contacts(double tolerance) {
    this.tolerance = tolerance;
  }

  boolean surround(Load load, Box box, double x, double y) {
    empty = true;
    return surround(load.beneath(box), box, x, y)
        || surround(load.obstaclesBeneath(box), box, x, y);
  }

  private boolean surround(List<? extends Cuboid> supports, Box box, double x, double y) {
    for (int i = 0; i < supports.size(); i++) {
      Cuboid under = supports.get(i);
      double front = Math.max(box.x(), under.x()) - x - tolerance;
      double rear = Math.min(box.endX(), under.endX()) - x + tolerance;
      double left = Math.max(box.y(), under.y()) - y - tolerance;
      double right = Math.min(box.endY(), under.endY()) - y + tolerance;
      boolean over = front <= 0 && rear >= 0 && left <= 0 && right >= 0;
      if (over
          || widen(front, left)
          || widen(rear, left)
          || widen(rear, right)
          || widen(front, right)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether this corner opens the wedge to half a turn or more. */
  private boolean widen(double x, double y) {
    double pastFirst = firstX * y - firstY * x;
    double pastLast = lastX * y - lastY * x;
    boolean before = empty || pastFirst < 0;
    boolean after = empty || pastLast > 0;
    if (!empty && before && after) {
      return true;
    }
    if (before) {
      firstX = x;
      firstY = y;
    }
    if (after) {
      lastX = x;
      lastY = y;
    }
    empty = false;
    return false;
  }

  /** Returns the middle of where two cuboids meet, along x. */
  static double middleX(Cuboid a, Cuboid b) {
    return (Math.max(a.x(), b.x()) + (double) Math.min(a.endX(), b.endX())) / 2;
  }

  /** Returns the middle of where two cuboids meet, along y. */
  static double middleY(Cuboid a, Cuboid b) {
    return (Math.max(a.y(), b.y()) + (double) Math.min(a.endY(), b.endY())) / 2;
  }
}
