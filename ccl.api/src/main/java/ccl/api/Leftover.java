package ccl.api;

/**
 * Boxes of one item that a plan does not place.
 *
 * @param item the item's id
 * @param reason why, in a planner's words
 */
public record Leftover(String item, int quantity, String reason) {}
