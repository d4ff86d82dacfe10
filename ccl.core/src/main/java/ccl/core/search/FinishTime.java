package ccl.core.search;

import ccl.api.internal.search.Clock;

/** Keeps time back from a search for ordering, auditing and writing its plans. */
public final class FinishTime {
  private static final long NANOS_PER_BOX = 8_000;

  /** Past so many boxes each gets twice that: large loads take longer for each box. */
  private static final int MANY_BOXES = 20_000;

  /** Bringing a load within the rules about the whole takes this many times as long. */
  private static final int SHIFTING = 6;

  /** Each vehicle of a fleet has its rules bound anew, and repeats its problem. */
  private static final long FLEET_NANOS_PER_BOX = 20_000;

  // Notices are slow until their code is compiled: so much for each box, up to a share of the time.
  private static final long NOTICE_NANOS_PER_BOX = 100_000;
  private static final double NOTICE_SHARE = 0.04;

  private FinishTime() {}

  /** Reserves for one plan, whose load may have to be shifted first. */
  public static void forPlan(Clock clock, int boxes, boolean shifted) {
    long counted = (long) boxes + Math.max(0, boxes - MANY_BOXES);
    clock.reserve(NANOS_PER_BOX * counted * (shifted ? SHIFTING : 1));
  }

  /** Reserves for a plan's notices, on top of that. */
  public static void forNotices(Clock clock, int boxes) {
    clock.reserve(
        Math.min(NOTICE_NANOS_PER_BOX * boxes, (long) (NOTICE_SHARE * clock.nanosLeft())));
  }

  /** Reserves for all plans of a fleet. */
  public static void forFleet(Clock clock, long boxes) {
    clock.reserve(FLEET_NANOS_PER_BOX * boxes);
  }
}
