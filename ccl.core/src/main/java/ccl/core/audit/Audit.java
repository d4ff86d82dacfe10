package ccl.core.audit;

import static ccl.api.Numbers.format;
import static ccl.api.Numbers.toTicks;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.Violation;
import ccl.api.rule.Box;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Load;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Packing.Packed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Judges a load from nothing: first by what always holds, then by each rule's own audit. */
public final class Audit {
  /** The share by which a stored plan's sum of weights may exceed the payload. */
  private static final double WEIGHT_SLACK = 1e-9;

  private final Problem problem;
  private final Interior interior;
  private final Report report = new Report();
  private final List<FixedBox> boxes = new ArrayList<>();

  private final BoxNames names;

  private Audit(Problem problem, BoxNames names) {
    this.names = names;
    this.problem = problem;
    interior = Interior.of(problem.container());
  }

  /** Judges a whole plan, with its accounts of what is placed and left. */
  public static List<Violation> ofPlan(Plan plan, BoundRules rules) {
    return violations(ofPlan(plan, rules, BoxNames.STEPS));
  }

  /** Judges a whole plan, and gives the faults as data. */
  public static List<Finding> ofPlan(Plan plan, BoundRules rules, BoxNames names) {
    Audit audit = reading(plan, names);
    Accounts.check(plan, audit.report);
    KeptPlaces.check(plan, audit.report);
    // A plan with faults is right not to say that it fits.
    if (audit.judge(rules).isEmpty() && plan.verdict() == Verdict.UNKNOWN) {
      Accounts.checkVerdict(plan, audit.report);
    }
    return audit.report.faults();
  }

  /** Returns faults without their data. */
  public static List<Violation> violations(List<Finding> faults) {
    return faults.isEmpty() ? List.of() : faults.stream().map(Finding::toViolation).toList();
  }

  /** Returns the boxes of a valid plan. */
  static Load loadOf(Plan plan) {
    Audit audit = reading(plan, BoxNames.STEPS);
    return new FixedLoad(audit.interior, audit.boxes);
  }

  private static Audit reading(Plan plan, BoxNames names) {
    Problem problem = plan.problem();
    Audit audit = new Audit(problem, names);
    Map<String, Integer> items = new HashMap<>();
    for (Item item : problem.items()) {
      items.put(item.id(), items.size());
    }
    int step = 0;
    for (Placement placement : plan.placements()) {
      audit.read(++step, placement, items.getOrDefault(placement.item(), -1));
    }
    return audit;
  }

  /** Judges boxes in loading order. */
  public static List<Violation> ofLoad(Problem problem, List<Packed> load, BoundRules rules) {
    return violations(ofLoad(problem, load, rules, BoxNames.STEPS));
  }

  /** Judges boxes in loading order, and gives the faults as data. */
  public static List<Finding> ofLoad(
      Problem problem, List<Packed> load, BoundRules rules, BoxNames names) {
    Audit audit = new Audit(problem, names);
    audit.boxes.addAll(Handover.boxes(problem.items(), load, names));
    return audit.judge(rules);
  }

  private void read(int step, Placement p, int itemIndex) {

    if (itemIndex < 0) {
      refuse("accounts", "unknown-item", step, p, "is not an item of the problem");
      return;
    }
    int x = toTicks(p.x());
    int y = toTicks(p.y());
    int z = toTicks(p.z());
    long endX = (long) x + toTicks(p.dx());
    long endY = (long) y + toTicks(p.dy());
    long endZ = (long) z + toTicks(p.dz());
    if (endX <= x || endY <= y || endZ <= z || Double.isNaN(p.x() + p.y() + p.z())) {
      refuse("orientation", "no-volume", step, p, "has no volume");
    } else if (Math.max(endX, Math.max(endY, endZ)) > Integer.MAX_VALUE) {
      refuse("geometry", "outside", step, p, "is outside the container");
    } else {
      Item item = problem.items().get(itemIndex);
      boxes.add(
          new FixedBox(
              boxes.size(),
              step,
              item,
              itemIndex,
              item.stop(),
              x,
              y,
              z,
              (int) endX,
              (int) endY,
              (int) endZ,
              names));
    }
  }

  private void refuse(String rule, String code, int step, Placement box, String fault) {
    report.add(
        rule, code, List.of(step), Map.of(), names.of(step) + " (" + box.item() + ") " + fault);
  }

  private List<Finding> judge(BoundRules rules) {
    FixedLoad load = new FixedLoad(interior, boxes);
    double weight = 0;
    for (FixedBox box : boxes) {
      checkPlace(load, box);
      checkPose(box);
      if (!box.item().mayGoIn(rules.vehicle())) {
        report.add(
            "vehicle",
            "other-vehicles",
            box,
            "may go only in: " + String.join(", ", box.item().vehicles()));
      }
      for (Box under : load.beneath(box)) {
        if (under.index() > box.index()) {
          report.add(
              "order",
              "before-its-support",
              box,
              "is loaded before " + under + ", which it rests on",
              boxes.get(under.index()));
        }
      }
      weight += box.weight();
    }
    double payload = interior.payload();
    if (weight > payload * (1 + WEIGHT_SLACK)) {
      String unit = " " + problem.units().weight().symbol();
      report.add(
          "payload",
          "over-payload",
          Map.of("weight", weight, "payload", payload),
          "The load weighs "
              + format(weight)
              + unit
              + ", and the payload is "
              + format(payload)
              + unit);
    }
    // An empty load is what remains when no other is valid, whatever a rule asks for at least.
    for (BoundRule rule : boxes.isEmpty() ? List.<BoundRule>of() : rules.list()) {
      rule.audit(load, report.forRule(rule.rule().name(), load));
    }
    return report.faults();
  }

  private void checkPlace(FixedLoad load, FixedBox box) {
    if (!interior.encloses(box)) {
      report.add("geometry", "outside", box, "is outside the container");
    }
    for (FixedBox other : load.overlapping(box)) {
      if (other.index() < box.index()) {
        report.add("geometry", "overlap", box, "overlaps " + other, other);
      }
    }
    int number = 0;
    for (Cuboid obstacle : interior.obstacles()) {
      number++;
      if (box.overlaps(obstacle)) {
        report.add("geometry", "in-obstacle", box, "overlaps obstacle " + number);
      } else if (interior.forbidsResting(box, obstacle)) {
        report.add(
            "geometry",
            "on-obstacle",
            box,
            "rests on obstacle " + number + ", which is not standable");
      }
    }
  }

  private void checkPose(FixedBox box) {
    if (!box.standsAsAllowed()) {
      report.add(
          "orientation",
          "orientation",
          box,
          "has a size or an orientation that its item does not allow");
    }
    if (!interior.doorAdmits(box)) {
      report.add("door", "door", box, "does not pass the door");
    }
  }
}
