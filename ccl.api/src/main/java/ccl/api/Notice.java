package ccl.api;

import java.util.List;

/**
 * Advice for the crew on what a plan could not avoid. It is no lashing calculation.
 *
 * @param kind {@code loose}, {@code crushed}, {@code buried}, {@code off-centre}, or a word of a
 *     deployed preference's own
 * @param afterStop the stop after which it holds; 0 if it holds from departure
 * @param boxes positions in the plan's placements, from 1; none if it is about the whole load
 * @param text what to do
 */
public record Notice(String kind, int afterStop, List<Integer> boxes, String text) {
  /** Copies the list. */
  public Notice {
    boxes = List.copyOf(boxes);
  }
}
