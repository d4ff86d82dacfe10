package ccl.api.rule;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A read-only view of the boxes in a container. The view, its boxes and its lists are reused by the
 * search, and hold only during the call that they were given to.
 */
@ProviderType
public interface Load {
  /** Returns the inside of the container. */
  Cuboid container();

  /** Returns the number of boxes. */
  int size();

  /** Returns a box by its {@link Box#index()}. */
  Box box(int index);

  /** Returns the boxes that this one rests on: its base touches their tops over some area. */
  List<Box> beneath(Box box);

  /** Returns the boxes that rest on this one. */
  List<Box> restingOn(Box box);

  /** Returns the standable obstacles that this box rests on. */
  List<Cuboid> obstaclesBeneath(Box box);

  /** Returns the area of the box's base that touches the floor, boxes or standable obstacles. */
  long contactArea(Box box);

  /** Returns the boxes that this one would hit if it slid in this direction all the way out. */
  List<Box> inLine(Box box, Direction direction);

  /**
   * Returns those in line that come before this box in the load. In an audit, they are aboard when
   * it is loaded or taken off.
   */
  default List<Box> earlierInLine(Box box, Direction direction) {
    return inLine(box, direction).stream().filter(other -> other.index() < box.index()).toList();
  }
}
