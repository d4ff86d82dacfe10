package ccl.core.search;

import ccl.api.Numbers;
import ccl.core.bind.BoundRules;

/** Brings a load within the rules about the whole, such as axle limits, by moving all of it. */
public final class LoadShifter {
  /** Steps from this long are cut to whole units, which keeps a plan's figures short. */
  private static final int ROUNDED_FROM = 10 * Numbers.TICKS;

  private LoadShifter() {}

  /**
   * Moves a load along and across to where it misses least, though no further than it must.
   *
   * @param refinements how often the step is halved
   * @return the excess there
   */
  public static double shift(LiveLoad load, BoundRules rules, int refinements) {
    double excess = rules.excess(load);
    for (int axis = 0; axis < 2 && excess > 0; axis++) {
      int low = load.leastShift(axis);
      int high = load.greatestShift(axis);
      int at = 0;
      int step = high - low;
      for (int i = 0; i <= refinements && step > 0; i++, step /= 2) {
        int rounded = step >= ROUNDED_FROM ? step / Numbers.TICKS * Numbers.TICKS : step;
        for (int to : new int[] {Math.min(high, at + rounded), Math.max(low, at - rounded)}) {
          if (to != at) {
            load.shift(axis, to - at);
            double there = rules.excess(load);
            if (there < excess || (there == 0 && Math.abs(to) < Math.abs(at))) {
              excess = there;
              at = to;
              break;
            }
            load.shift(axis, at - to);
          }
        }
      }
    }
    return excess;
  }
}
