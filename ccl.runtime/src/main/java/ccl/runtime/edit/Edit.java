package ccl.runtime.edit;

import ccl.api.Problem;
import java.util.List;
import java.util.Optional;

/**
 * One change by hand, which the shell and the page both give to the {@link Editor}. A line is named
 * by its item or its number, a stop by its name or its place, and a box by its position in the
 * vehicle's plan, from 1. A field is written as {@code quantity=+2}.
 */
public sealed interface Edit {
  /** An edit of what is ordered. */
  sealed interface OfOrder extends Edit {}

  /** An edit of one vehicle's load. */
  sealed interface OfLoad extends Edit {}

  /** Replaces the order, as for another container or other rules. */
  record SetOrder(Problem order) implements OfOrder {}

  /** Adds a line, with all but its quantity from another if it is like one. */
  record AddLine(String item, Optional<String> like, List<String> fields) implements OfOrder {}

  /** Changes a line. */
  record ChangeLine(String line, List<String> fields) implements OfOrder {}

  /** Takes a line out. */
  record RemoveLine(String line) implements OfOrder {}

  /**
   * Adds a stop, which has no boxes yet.
   *
   * @param place in the route; the first by default
   * @param at where it is, for routing: its latitude and longitude, or its x and y
   * @param window as in 08:00-12:00
   * @param service how long a vehicle stands there
   */
  record AddStop(
      String stop,
      Optional<Integer> place,
      Optional<String> at,
      Optional<String> window,
      Optional<Double> service)
      implements OfOrder {}

  /** Moves a stop to another place in the route; in a routed fleet, in its own vehicle's. */
  record MoveStop(String stop, int place) implements OfOrder {}

  /** Takes a stop and its boxes out. */
  record DropStop(String stop) implements OfOrder {}

  /**
   * Moves a stop to the vehicle with a number, or else to one more vehicle, and loads both again.
   */
  record Assign(String stop, Optional<Integer> vehicle) implements Edit {}

  /**
   * Moves a box to a place and pins it there. Without z it drops onto what is below.
   *
   * @param alone whether what stands on it stays behind
   */
  record Place(int box, double x, double y, Optional<Double> z, boolean alone) implements OfLoad {}

  /** Moves a box onto another, and pins it there. */
  record PlaceOn(int box, int other) implements OfLoad {}

  /** Turns a box a quarter about the vertical, and pins it. */
  record Turn(int box, boolean alone) implements OfLoad {}

  /** Tips a box so that a side of its item points up, and pins it. */
  record Tip(int box, String up) implements OfLoad {}

  /** Takes a box out of the load. It is still ordered. */
  record TakeOff(int box, boolean alone) implements OfLoad {}

  /**
   * Puts one box that is not loaded in a free place, or else just inside the door, and pins it
   * there.
   */
  record PutIn(String item) implements OfLoad {}

  /** Pins boxes, and those that carry them. */
  record Pin(List<Integer> boxes) implements OfLoad {}

  /** Frees pinned boxes, and those that they carry; all, if it names none. */
  record Unpin(List<Integer> boxes) implements OfLoad {}

  /** Says that the plan's first boxes are loaded already. */
  record Aboard(int boxes) implements OfLoad {}

  /** Says that the crew is about to load a step. */
  record AtStep(int step) implements OfLoad {}

  /** Says that the vehicle has left, or that it has not after all. */
  record Depart(boolean gone) implements OfLoad {}
}
