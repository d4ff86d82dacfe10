package ccl.core.audit;

/** What the text of a fault calls a box, before its item. */
public interface BoxNames {
  /** As {@code verify} does. */
  BoxNames STEPS = position -> "step " + position;

  /** As a plan's own faults do, since a step of its loading sheet may hold several boxes. */
  BoxNames BOXES = position -> "box " + position;

  /** Returns the name of the box at a position in the placements, from 1. */
  String of(int position);
}
