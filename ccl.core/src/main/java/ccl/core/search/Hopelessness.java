package ccl.core.search;

import ccl.core.cargo.Cargo;

/**
 * Judges from a search's best load whether the rest of its budget is likely to complete it. It is
 * an estimate, and proves nothing.
 */
public final class Hopelessness {
  /** Up to this many boxes, under rules whose hints say all, the first steps tell much. */
  private static final int FEW = 40;

  /** Nothing is judged before so many trial loads. */
  public static final int FIRST_LOOK = 8;

  // Fitted to routers' questions, so that about one load in a hundred is lost. A route of the usual
  // boxes and fill is given up if, after the usual steps and with as many to come, its best load
  // leaves out this share of the volume.
  private static final double LEFT_OUT = 0.105;
  private static final double USUAL_BOXES = 11;
  private static final double USUAL_FILL = 0.68;
  private static final double USUAL_STEPS = 64;

  /**
   * Past this many steps the bar sinks no further, as a load that lacks one small box may be
   * completed at any time.
   */
  private static final double MOST_STEPS = 128;

  /**
   * With more boxes or other rules, a route is given up if it still lacks the first share, after
   * the second of its budget.
   */
  private static final double FAR = 0.12;

  private static final double LATE = 0.3;

  private Hopelessness() {}

  /** Returns 0 for a complete load, and 1 or more if the search is not worth going on with. */
  public static double of(Job job) {
    Cargo cargo = job.cargo;
    double left = job.isComplete() ? 0 : Math.max(0, 1 - job.best().volume() / cargo.volume);
    double used = job.clock.used();
    long steps = job.clock.effort();
    if (cargo.boxes > FEW || !job.guarantees.sayAll()) {
      // Under a rule about the whole, the best load may be far from the nearest.
      boolean judged = used >= LATE && steps >= FIRST_LOOK && !job.guarantees.wholeLoad();
      return judged ? left / FAR : Math.min(Math.nextDown(1.0), left / FAR);
    }
    double fill = cargo.volume / cargo.hold.volume() / USUAL_FILL;
    double toCome = Math.max(1, (1 - used) / Math.max(used, 1e-6));
    double bar =
        LEFT_OUT
            * StrictMath.pow(USUAL_STEPS / Math.max(1, Math.min(MOST_STEPS, (double) steps)), 0.25)
            * StrictMath.pow(toCome, 0.12);
    double measure = left * Math.sqrt(cargo.boxes / USUAL_BOXES) * fill * fill / bar;
    return steps >= FIRST_LOOK ? measure : Math.min(Math.nextDown(1.0), measure);
  }
}
