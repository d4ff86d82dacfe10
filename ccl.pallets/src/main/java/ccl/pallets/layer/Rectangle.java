package ccl.pallets.layer;

/** The base of a box, or of a block of them. */
public record Rectangle(int x, int y, int dx, int dy) {
  /** Returns its far side along x. */
  public int endX() {
    return x + dx;
  }

  /** Returns its far side along y. */
  public int endY() {
    return y + dy;
  }

  /** Returns its area. */
  public long area() {
    return (long) dx * dy;
  }

  /** Returns the length along x that it shares with another; negative for a gap. */
  public int sharedX(Rectangle other) {
    return Math.min(endX(), other.endX()) - Math.max(x, other.x);
  }

  /** Returns the length along y that it shares with another; negative for a gap. */
  public int sharedY(Rectangle other) {
    return Math.min(endY(), other.endY()) - Math.max(y, other.y);
  }

  /** Returns the area that it shares with another. */
  public long sharedArea(Rectangle other) {
    int along = sharedX(other);
    return along <= 0 ? 0 : (long) along * Math.max(0, sharedY(other));
  }

  /** Returns whether another lies wholly within it. */
  public boolean holds(Rectangle other) {
    return other.x >= x && other.y >= y && other.endX() <= endX() && other.endY() <= endY();
  }

  /** Returns the least rectangle around it and another. */
  public Rectangle around(Rectangle other) {
    int left = Math.min(x, other.x);
    int front = Math.min(y, other.y);
    return new Rectangle(
        left, front, Math.max(endX(), other.endX()) - left, Math.max(endY(), other.endY()) - front);
  }

  /** Returns it with a margin all round. */
  public Rectangle grown(int margin) {
    return new Rectangle(x - margin, y - margin, dx + 2 * margin, dy + 2 * margin);
  }

  Rectangle transposed() {
    return new Rectangle(y, x, dy, dx);
  }

  Rectangle moved(int alongX, int alongY) {
    return new Rectangle(x + alongX, y + alongY, dx, dy);
  }
}
