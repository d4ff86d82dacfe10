package ccl.api;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of the loading sheet: boxes of one item that follow each other in a plan, stand alike,
 * and form a full block.
 *
 * @param first the position of its first box in the plan's placements, from 1
 * @param block the item, and the room that the whole block takes
 * @param deep its boxes along the container
 * @param across its boxes from left to right
 * @param high its layers
 */
public record Step(int first, Placement block, int deep, int across, int high) {
  /** Returns the number of its boxes. */
  public int boxes() {
    return deep * across * high;
  }

  /** Returns how its boxes stand, as in "2 deep, 3 across"; nothing for a single box. */
  public String layout() {
    return Stream.of(deep + " deep", across + " across", high + " high")
        .filter(words -> !words.startsWith("1 "))
        .collect(Collectors.joining(", "));
  }
}
