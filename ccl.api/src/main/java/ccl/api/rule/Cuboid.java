package ccl.api.rule;

import org.osgi.annotation.versioning.ProviderType;

/** The place of a box or an obstacle, in ticks. */
@ProviderType
public interface Cuboid {
  /** Returns the face toward the cab. */
  int x();

  /** Returns the left face. */
  int y();

  /** Returns the base; 0 on the floor. */
  int z();

  /** Returns the face toward the rear door. */
  int endX();

  /** Returns the right face. */
  int endY();

  /** Returns the top. */
  int endZ();

  /** Returns the extent along the container's length. */
  default int dx() {
    return endX() - x();
  }

  /** Returns the extent across the container. */
  default int dy() {
    return endY() - y();
  }

  /** Returns the height, as it stands. */
  default int dz() {
    return endZ() - z();
  }

  /** Returns the area of the base, in ticks squared. */
  default long baseArea() {
    return (long) dx() * dy();
  }

  /** Returns the area that this shares with another when both are seen from above. */
  default long sharedArea(Cuboid other) {
    long along = (long) Math.min(endX(), other.endX()) - Math.max(x(), other.x());
    long across = (long) Math.min(endY(), other.endY()) - Math.max(y(), other.y());
    return along > 0 && across > 0 ? along * across : 0;
  }
}
