package ccl.api;

/**
 * One way in which a plan is not valid.
 *
 * @param rule the rule's name, or for what always holds: {@code geometry}, {@code orientation},
 *     {@code door}, {@code payload}, {@code order}, {@code aboard}, {@code pinned}, {@code pallet},
 *     {@code vehicle} or {@code accounts}
 * @param step the position of the box at fault in the loading order, from 1; or 0 for the whole
 *     load
 * @param message a sentence that names the boxes at fault
 */
public record Violation(String rule, int step, String message) {}
