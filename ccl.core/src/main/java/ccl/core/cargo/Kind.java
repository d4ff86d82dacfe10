package ccl.core.cargo;

import java.util.List;

/** Boxes that nothing but their ids tell apart, though they may come from several items. */
public final class Kind {
  /** The orientations that fit the container and its door; never empty. */
  public final List<Pose> poses;

  public final int stop;

  /** Of one box, in ticks cubed. */
  public final double volume;

  /** Of one box. */
  public final double weight;

  /** What the search gains by loading one box. */
  public final double worth;

  /** For each box, the position of its item in the problem. */
  private final int[] items;

  Kind(List<Pose> poses, int stop, double volume, double weight, double worth, int[] items) {
    this.poses = poses;
    this.stop = stop;
    this.volume = volume;
    this.weight = weight;
    this.worth = worth;
    this.items = items;
  }

  /** Returns one box of an item, which stands in one way. */
  public static Kind single(int item, Pose pose, int stop, double weight, double worth) {
    return new Kind(List.of(pose), stop, pose.volume(), weight, worth, new int[] {item});
  }

  /** Returns the number of boxes. */
  public int quantity() {
    return items.length;
  }

  /** Returns the position in the problem of the item that one of the boxes belongs to. */
  public int item(int box) {
    return items[box];
  }

  /** Returns the same boxes, delivered at another point of the route. */
  public Kind atStop(int stop) {
    return new Kind(poses, stop, volume, weight, worth, items);
  }

  /** Returns the same boxes, with the poses that fit a smaller hold. */
  Kind within(Hold hold) {
    return new Kind(
        poses.stream().filter(hold::encloses).toList(), stop, volume, weight, worth, items);
  }

  /** Returns the least extent along an axis, over the poses. */
  public int least(int axis) {
    int least = Integer.MAX_VALUE;
    for (Pose pose : poses) {
      least = Math.min(least, pose.along(axis));
    }
    return least;
  }
}
