package ccl.api.rule;

/**
 * How far two boxes keep apart, in ticks: by at least one of these, each along its own axis. Boxes
 * that leave a gap only where they stand side by side have {@code new Gap(gap, gap, 0)}.
 *
 * @param along the gap along the container's length, or {@link #NEVER}
 * @param across the gap from left to right, or {@link #NEVER}
 * @param up the gap in height, or {@link #NEVER}
 */
public record Gap(int along, int across, int up) {
  /** No distance along this axis is enough. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** The boxes may touch. */
  public static final Gap NONE = new Gap(0, 0, 0);

  /** Refuses a gap below 0. */
  public Gap {
    if ((along | across | up) < 0) {
      throw new IllegalArgumentException("A gap is 0 or more along each axis.");
    }
  }

  /** Returns whether two boxes keep this gap. */
  public boolean isKeptBy(Cuboid a, Cuboid b) {
    return Math.max(a.x() - b.endX(), b.x() - a.endX()) >= along
        || Math.max(a.y() - b.endY(), b.y() - a.endY()) >= across
        || Math.max(a.z() - b.endZ(), b.z() - a.endZ()) >= up;
  }
}
