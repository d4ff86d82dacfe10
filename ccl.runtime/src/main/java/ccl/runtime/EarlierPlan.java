package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Step;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries the boxes of a plan that are aboard or pinned over into a changed order. */
record EarlierPlan(Plan plan) {
  Problem fixIn(Problem order, OptionValues given) {
    LengthUnit unit = order.units().length();
    boolean told = given.has(Options.ABOARD) || given.has(Options.AT_STEP);
    List<Placement> aboard =
        told || order.aboard().isEmpty()
            ? plan.placements(unit).subList(0, boxesAboard(given))
            : order.aboard();
    return order.toBuilder()
        .aboard(aboard)
        .pinned(order.pinned().isEmpty() ? pinsStillOrdered(order, aboard) : order.pinned())
        .build();
  }

  private int boxesAboard(OptionValues given) {
    int boxes = plan.placements().size();
    if (given.has(Options.ABOARD) && given.has(Options.AT_STEP)) {
      throw new BadInputException(
          "--aboard and --at-step both say what is loaded. Give one of them.");
    }
    if (given.has(Options.AT_STEP)) {
      List<Step> steps = plan.steps();
      int step = within(given, Options.AT_STEP, 1, steps.size() + 1, steps.size() + " steps");
      return step > steps.size() ? boxes : steps.get(step - 1).first() - 1;
    }
    return given.has(Options.ABOARD)
        ? within(given, Options.ABOARD, 0, boxes, boxes + " boxes")
        : Math.min(boxes, plan.problem().aboard().size());
  }

  private static int within(OptionValues given, Option<?> option, int least, int most, String has) {
    long number = Long.parseLong(given.one(option).orElseThrow());
    if (number < least || number > most) {
      throw new BadInputException(
          "--"
              + option.name()
              + " is "
              + number
              + ", but the earlier plan has "
              + has
              + ". Give a number from "
              + least
              + " to "
              + most
              + ".");
    }
    return (int) number;
  }

  private List<Placement> pinsStillOrdered(Problem order, List<Placement> aboard) {
    Map<String, Integer> free = new HashMap<>();
    order.items().forEach(item -> free.put(item.id(), item.quantity()));
    aboard.forEach(box -> free.merge(box.item(), -1, Integer::sum));
    Set<Placement> loaded = new HashSet<>(aboard);
    List<Placement> pins = new ArrayList<>();
    for (Placement pin :
        plan.toBuilder()
            .placements(plan.problem().pinned())
            .build()
            .placements(order.units().length())) {
      if (loaded.contains(pin) || free.merge(pin.item(), -1, Integer::sum) >= 0) {
        pins.add(pin);
      }
    }
    return pins;
  }
}
