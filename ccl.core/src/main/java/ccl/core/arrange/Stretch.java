package ccl.core.arrange;

/** A part of the container's length, in ticks. */
record Stretch(int front, int rear) {
  static final Stretch ALL = new Stretch(0, Integer.MAX_VALUE);
}
