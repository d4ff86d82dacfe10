package ccl.core.probe;

import ccl.api.Numbers;
import ccl.api.Violation;
import ccl.api.rule.Box;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Region;
import ccl.core.audit.Audit;
import ccl.core.audit.HintAudit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.BoundRules;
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
final class RuleTrial {

  private static final int TRIES_PER_PROBLEM = 120;

  private final SplittableRandom random;

  /** For each kind of disagreement, the smallest load that shows it. */
  private final Map<String, List<String>> found = new LinkedHashMap<>();

  private boolean refused;

  RuleTrial(SplittableRandom random) {
    this.random = random;
  }

  /** Returns each kind of disagreement, with an example. */
  List<String> run(List<BoundRulePool> pools) {
    pools.stream().filter(pool -> !pool.rules(0).list().isEmpty()).forEach(this::grow);
    if (!refused && found.isEmpty()) {
      return List.of(
          "The rule refused no load, so it was not really tried. Give settings that bite, or an"
              + " order with the attributes that it looks for.");
    }
    return found.entrySet().stream()
        .map(entry -> entry.getKey() + "\n  " + String.join("\n  ", entry.getValue()))
        .toList();
  }

  private void grow(BoundRulePool pool) {
    Cargo cargo = Cargo.of(pool.active().problem(), false);
    LiveLoad load = new LiveLoad(cargo);
    int[] used = new int[cargo.kinds.length];
    for (int i = 0; i < TRIES_PER_PROBLEM && used.length > 0; i++) {
      int kind = random.nextInt(used.length);
      int first = load.size();
      if (addBlock(load, cargo, kind, cargo.kinds[kind].quantity() - used[kind])
          && agreesOn(pool, cargo, load, first)) {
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
    List<Region> solids = load.toPacking().boxes().stream().map(Packed::place).toList();
    List<Pose> poses = cargo.kinds[kind].poses;
    Pose pose = poses.get(random.nextInt(poses.size()));
    int rowAxis = remaining > 1 && random.nextInt(4) == 0 ? random.nextInt(3) : -1;
    List<Region> near =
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
      at[axis] =
          axis == 2
              ? Math.min(cargo.hold.height() - pose.dz() - step[2], height(cargo, pose, pick))
              : pick;
    }
    for (int n = 0; n < (rowAxis < 0 ? 1 : 2); n++) {
      Region place =
          Corners.at(at[0] + n * step[0], at[1] + n * step[1], at[2] + n * step[2], pose);
      if (!Corners.isFree(place, solids)) {
        return false;
      }
      load.push(kind, place.x(), place.y(), place.z(), pose.dx(), pose.dy(), pose.dz());
    }
    return true;
  }

  /** Mostly keeps a level. Else it goes under it, or leaves room for another box above it. */
  private int height(Cargo cargo, Pose pose, int level) {
    return switch (random.nextInt(10)) {
      case 0 -> Math.max(0, level - pose.dz());
      case 1 -> level + cargo.kinds[random.nextInt(cargo.kinds.length)].poses.get(0).dz();
      default -> level;
    };
  }

  /** Compares the answers on the boxes from {@code first} on, and returns whether they may stay. */
  private boolean agreesOn(BoundRulePool pool, Cargo cargo, LiveLoad load, int first) {
    BoundRules rules = pool.rules(0);
    BoundRule rule = rules.list().get(0);
    Hints hints = rule.hints();
    List<Packed> ordered =
        LoadingOrder.of(cargo.items, cargo.hold, load.toPacking().boxes(), hints.openSides());
    List<Violation> all =
        Audit.ofLoad(pool.active().problem(), ordered, rules).stream()
            .filter(fault -> fault.rule().equals(rule.rule().name()))
            .toList();
    List<Violation> faults =
        all.stream()
            .filter(fault -> fault.step() > 0 || !(hints.isWholeLoad() || hints.isWholeStops()))
            .toList();
    boolean allowed = rule.allows(load, first);
    String method = first == load.size() - 1 ? "allows" : "allowsAll";
    Optional<String> broken =
        HintAudit.broken(pool.active().problem(), ordered, rules.guarantees());
    refused |= !allowed || !all.isEmpty();
    if (!hints.isWholeLoad() && rule.excess(load) > 0) {
      note(
          "excess is above 0, but the hints do not say wholeLoad(), so the search never asks.",
          load,
          first,
          faults);
    } else if (allowed && !faults.isEmpty()) {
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
                  "%s %s at (%s, %s, %s), %s x %s x %s, stop %d, weight %s %s",
                  i < first ? "loaded:" : "joins: ",
                  box.item().id(),
                  length(box.x()),
                  length(box.y()),
                  length(box.z()),
                  length(box.dx()),
                  length(box.dy()),
                  length(box.dz()),
                  box.stop(),
                  Numbers.format(box.weight()),
                  box.item().attributes().isEmpty() ? "" : box.item().attributes())
              .strip());
    }
    faults.stream().findFirst().ifPresent(fault -> example.add("audit:  " + fault.message()));
    found.merge(disagreement, example, (old, fresh) -> fresh.size() < old.size() ? fresh : old);
  }

  private static String length(int ticks) {
    return Numbers.format(ticks / (double) Numbers.TICKS);
  }
}
