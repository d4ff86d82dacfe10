package ccl.api;

import java.nio.charset.StandardCharsets;

/** The largest input that ccl takes. Anything larger is refused. */
public final class Limits {
  /** Boxes in one problem. */
  public static final int BOXES = 100_000;

  /** Item rows in one problem. */
  public static final int ITEMS = 20_000;

  /** Stops in one problem. */
  public static final int STOPS = 10_000;

  /** The longest side of a box or a container, in metres. */
  public static final int SIDE_METRES = 1_000;

  /** Bytes in a file or a stream line. */
  public static final int BYTES = 64 * 1024 * 1024;

  /** Levels of nesting in JSON. */
  public static final int NESTING = 64;

  /** Kinds of vehicle in one problem. */
  public static final int VEHICLE_KINDS = 100;

  /** Obstacles in one container. */
  public static final int OBSTACLES = 1_000;

  private static final int RESULT_BYTES = 1024 * 1024 * 1024;

  private Limits() {}

  /**
   * Returns the most bytes in a file that begins so. A stored plan or fleet may have 1 GB, as it is
   * many times the size of its order.
   */
  public static int bytes(byte[] start) {
    String head = new String(start, 0, Math.min(start.length, 100), StandardCharsets.ISO_8859_1);
    return head.matches("(?s)\\W*format\"\\s*:\\s*\"ccl-(plan|fleet)/.*") ? RESULT_BYTES : BYTES;
  }
}
