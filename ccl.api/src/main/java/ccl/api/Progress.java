package ccl.api;

import java.time.Duration;

/**
 * How far a search has come.
 *
 * @param fill the fill of the best load so far, from 0 to 1
 * @param placed the boxes in that load
 * @param effort the work done, in the unit of {@link Budget#effort(long)}
 */
public record Progress(double fill, int placed, long effort, Duration elapsed) {}
