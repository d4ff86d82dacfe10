package ccl.core.preferences;

import ccl.api.rule.Box;
import ccl.api.rule.Load;

/** The cuboid around a block of boxes. It is reused from one question to the next. */
final class Outline {
  int x;
  int y;
  int z;
  int endX;
  int endY;
  int endZ;

  /** Becomes the cuboid around the boxes from {@code first} up to {@code end}. */
  void around(Load load, int first, int end) {
    x = Integer.MAX_VALUE;
    y = Integer.MAX_VALUE;
    z = Integer.MAX_VALUE;
    endX = 0;
    endY = 0;
    endZ = 0;
    for (int i = first; i < end; i++) {
      Box box = load.box(i);
      x = Math.min(x, box.x());
      y = Math.min(y, box.y());
      z = Math.min(z, box.z());
      endX = Math.max(endX, box.endX());
      endY = Math.max(endY, box.endY());
      endZ = Math.max(endZ, box.endZ());
    }
  }

  /** Returns the widest gap to a box along any one axis; 0 or less if they touch. */
  int distance(Box box) {
    return Math.max(
        Math.max(box.x() - endX, x - box.endX()),
        Math.max(
            Math.max(box.y() - endY, y - box.endY()), Math.max(box.z() - endZ, z - box.endZ())));
  }
}
