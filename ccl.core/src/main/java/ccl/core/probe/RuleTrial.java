package ccl.core.probe;

import ccl.api.Numbers;
import ccl.api.Violation;
import ccl.api.rule.Box;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.core.audit.Audit;
import ccl.core.audit.HintAudit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.bind.Deployment;
import ccl.core.bind.Panel;
import ccl.core.cargo.Brick;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Grows random loads under one rule, and compares its answers at every step. */
public final class RuleTrial {
  private static final int PROBLEMS = 150;
  private static final int TRIES_PER_PROBLEM = 120;

  private final List<Panel> panels = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each kind of disagreement, the smallest load that shows it. */
  private final Map<String, List<String>> found = new LinkedHashMap<>();

  /**
   * Prepares the problems, or throws {@link ccl.api.BadInputException} on an unknown rule or
   * setting.
   */
  public RuleTrial(Deployment deployment, String rule, Map<String, ?> settings) {
    for (int i = 0; i < PROBLEMS; i++) {
      panels.add(
          new Panel(
              new ActiveRules(
                  Samples.problem(deployment.rule(rule).spec(), settings, random), deployment)));
    }
  }

  /** Returns the rule as it is bound to each problem. */
  public List<Panel> panels() {
    return panels;
  }

  /** Returns each kind of disagreement, with an example. */
  public List<String> run() {
    panels.stream().filter(panel -> !panel.rules(0).list().isEmpty()).forEach(this::grow);
    return found.entrySet().stream()
        .map(entry -> entry.getKey() + "\n  " + String.join("\n  ", entry.getValue()))
        .toList();
  }

  private void grow(Panel panel) {
    Cargo cargo = Cargo.of(panel.active().problem(), false);
    LiveLoad load = new LiveLoad(cargo);
    int[] used = new int[cargo.kinds.length];
    for (int i = 0; i < TRIES_PER_PROBLEM; i++) {
      int kind = random.nextInt(used.length);
      int first = load.size();
      if (addBlock(load, cargo, kind, cargo.kinds[kind].quantity() - used[kind])
          && agreesOn(panel, cargo, load, first)) {
        used[kind] += load.size() - first;
      } else {
        load.truncate(first);
      }
    }
  }

  /**
   * Adds one box or a row of two in a free place: on the floor, on a top, in the air or under
   * another.
   */
  private boolean addBlock(LiveLoad load, Cargo cargo, int kind, int remaining) {
    List<Brick> solids = load.toPacking().boxes().stream().map(Packed::place).toList();
    List<Pose> poses = cargo.kinds[kind].poses;
    Pose pose = poses.get(random.nextInt(poses.size()));
    int rowAxis = remaining > 1 && random.nextInt(4) == 0 ? random.nextInt(3) : -1;
    List<Brick> near =
        solids.isEmpty() || random.nextBoolean()
            ? solids
            : List.of(solids.get(random.nextInt(solids.size())));
    int[] at = new int[3];
    int[] step = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = axis == rowAxis ? pose.along(axis) : 0;
      int[] choices = Corners.along(axis, pose.along(axis) + step[axis], cargo.hold, near);
      if (choices.length == 0 || remaining == 0) {
        return false;
      }
      int pick = choices[random.nextInt(choices.length)];
      at[axis] = axis == 2 && random.nextInt(10) == 0 ? Math.max(0, pick - pose.dz()) : pick;
    }
    for (int n = 0; n < (rowAxis < 0 ? 1 : 2); n++) {
      Brick place = Corners.at(at[0] + n * step[0], at[1] + n * step[1], at[2] + n * step[2], pose);
      if (!Corners.isFree(place, solids)) {
        return false;
      }
      load.push(kind, place.x(), place.y(), place.z(), pose.dx(), pose.dy(), pose.dz());
    }
    return true;
  }

  /** Compares the answers on the boxes from {@code first} on, and returns whether they may stay. */
  private boolean agreesOn(Panel panel, Cargo cargo, LiveLoad load, int first) {
    BoundRules rules = panel.rules(0);
    BoundRule rule = rules.list().get(0);
    Hints hints = rule.hints();
    List<Packed> ordered =
        LoadingOrder.of(cargo.items, cargo.hold, load.toPacking().boxes(), hints.openSides());
    List<Violation> all =
        Audit.ofLoad(panel.active().problem(), cargo.hold, ordered, rules).stream()
            .filter(fault -> fault.rule().equals(rule.rule().name()))
            .toList();
    List<Violation> faults =
        all.stream()
            .filter(fault -> fault.step() > 0 || !(hints.isWholeLoad() || hints.isWholeStops()))
            .toList();
    boolean allowed = rule.allows(load, first);
    String method = first == load.size() - 1 ? "allows" : "allowsAll";
    Optional<String> broken = HintAudit.broken(cargo, ordered, rules.guarantees());
    if (allowed && !faults.isEmpty()) {
      note(
          method
              + " accepts what the audit refuses, so a solve would fail. It must look both ways, as"
              + " boxes join in any order.",
          load,
          first,
          faults);
    }
    if (!allowed && faults.isEmpty()) {
      note(
          method + " refuses what the audit accepts, so the search misses valid loads.",
          load,
          first,
          faults);
    }
    if (all.isEmpty() && broken.isPresent()) {
      note(
          "The audit accepts a load that breaks the hint "
              + broken.get()
              + ", so a proof could be false.",
          load,
          first,
          faults);
    }
    if (hints.isSufficient() && broken.isEmpty() && !allowed) {
      note(
          "The hints are said to be sufficient, but " + method + " refuses a load that keeps them.",
          load,
          first,
          faults);
    }
    if (hints.isWholeLoad() && faults.isEmpty() && (rule.excess(load) > 0) == all.isEmpty()) {
      note(
          "excess and the audit disagree on whether the load as a whole is valid.",
          load,
          first,
          all);
    }
    return allowed && faults.isEmpty();
  }

  private void note(String disagreement, Load load, int first, List<Violation> faults) {
    List<String> example = new ArrayList<>();
    for (int i = 0; i < load.size(); i++) {
      Box box = load.box(i);
      example.add(
          String.format(
                  Locale.ROOT,
                  "%s %s at (%d, %d, %d), %d x %d x %d cm, stop %d, %s kg %s",
                  i < first ? "loaded:" : "joins: ",
                  box.item().id(),
                  box.x() / Numbers.TICKS,
                  box.y() / Numbers.TICKS,
                  box.z() / Numbers.TICKS,
                  box.dx() / Numbers.TICKS,
                  box.dy() / Numbers.TICKS,
                  box.dz() / Numbers.TICKS,
                  box.stop(),
                  Numbers.format(box.weight()),
                  box.item().attributes().isEmpty() ? "" : box.item().attributes())
              .strip());
    }
    faults.stream().findFirst().ifPresent(fault -> example.add("audit:  " + fault.message()));
    found.merge(disagreement, example, (old, fresh) -> fresh.size() < old.size() ? fresh : old);
  }
}
