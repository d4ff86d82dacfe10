package ccl.runtime.text;

import ccl.api.Plan;
import ccl.api.shipment.Trip;

/** Where a user works, which decides how a message words its mend. */
public enum Face {
  /** The command line, the service's parameters, and the library. */
  OPTIONS,
  /** The shell's commands. */
  SHELL,
  /** The planner's page. */
  PAGE;

  /**
   * Tells which steps must come off so that a box of a trip is no longer aboard, and how to say so
   * afterwards.
   *
   * @param several whether the trip is one of several
   */
  public String comeOff(Trip trip, int box, boolean several) {
    if (trip.hasDeparted()) {
      return "Vehicle " + trip.number() + " has left.";
    }
    Plan plan = trip.plan();
    String vehicle =
        !several
            ? ""
            : this == OPTIONS
                ? trip.number() + "="
                : this == SHELL ? "vehicle " + trip.number() + "; " : "";
    if (!plan.problem().aboard().equals(trip.aboard())
        || plan.placements().size() < trip.aboard().size()) {
      return "First "
          + Text.range("box", "boxes", box, trip.aboard().size())
          + " must come off. When that is done, "
          + aboard(vehicle, box - 1);
    }
    BoxNumbers numbers = new BoxNumbers(plan);
    int step = numbers.stepOf(box);
    int staying = box - 1 - numbers.boxesBefore(step);
    return "First "
        + Text.range("step", "steps", step, plan.stepsAboard())
        + " must come off"
        + (staying == 0 || this == PAGE
            ? ". When that is done, " + atStep(vehicle, step)
            : ", but for the first "
                + Text.count(staying, "box", "boxes")
                + " of step "
                + step
                + ". When that is done, "
                + aboard(vehicle, box - 1));
  }

  private String atStep(String vehicle, int step) {
    return switch (this) {
      case OPTIONS -> "give --at-step " + vehicle + step;
      case SHELL -> "say: " + vehicle + "at step " + step;
      case PAGE -> "set the step at the dock to " + step + ".";
    };
  }

  private String aboard(String vehicle, int boxes) {
    return switch (this) {
      case OPTIONS -> "give --aboard " + vehicle + boxes;
      case SHELL -> "say: " + vehicle + "aboard " + boxes;
      case PAGE -> "set the step at the dock back.";
    };
  }
}
