package ccl.core.cargo;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The extents of a box in one orientation, in ticks. */
public record Pose(int dx, int dy, int dz) {
  /** Returns every distinct orientation that an item allows. */
  public static List<Pose> allowedBy(Item item) {
    int length = Numbers.toTicks(item.length());
    int width = Numbers.toTicks(item.width());
    int height = Numbers.toTicks(item.height());
    List<Pose> poses = new ArrayList<>(6);
    for (Dimension up : item.vertical()) {
      Pose pose =
          switch (up) {
            case LENGTH -> new Pose(width, height, length);
            case WIDTH -> new Pose(length, height, width);
            case HEIGHT -> new Pose(length, width, height);
          };
      pose.addTo(poses);
      if (item.turn()) {
        new Pose(pose.dy, pose.dx, pose.dz).addTo(poses);
      }
    }
    return poses;
  }

  private void addTo(List<Pose> poses) {
    for (Pose other : poses) {
      if (other.dx == dx && other.dy == dy && other.dz == dz) {
        return;
      }
    }
    poses.add(this);
  }

  /** Returns the extent along an axis: 0 for x, 1 for y, 2 for z. */
  public int along(int axis) {
    return axis == 0 ? dx : axis == 1 ? dy : dz;
  }

  /** Returns the volume in ticks cubed, rounded if it is very large. */
  public double volume() {
    return (double) dx * dy * dz;
  }

  /** Returns the greatest length that divides two. */
  public static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
