package ccl.core.probe;

import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.preference.Allocation;
import ccl.api.rule.Region;
import ccl.core.audit.Advice;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.BoundCosts;
import ccl.core.bind.BoundRulePool;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.cargo.Pose;
import ccl.core.cargo.Shares;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Stacks boxes at random, and checks that a preference's costs can guide a search. */
final class PreferenceTrial {
  private static final int LOADS_PER_PROBLEM = 6;
  private static final int TRIES_PER_BOX = 5;

  /** Costs that differ by less than this share are the same, summed in another order. */
  private static final double SAME = 1e-4;

  private final SplittableRandom random;
  private final Set<String> found = new LinkedHashSet<>();
  private boolean varies;

  PreferenceTrial(SplittableRandom random) {
    this.random = random;
  }

  List<String> run(List<BoundRulePool> pools) {
    pools.forEach(this::compare);
    if (!varies) {
      found.add(
          "Every load cost the same, so the preference was not really tried. Give settings that"
              + " bite, or an order with the attributes that it looks for.");
    }
    return List.copyOf(found);
  }

  private void compare(BoundRulePool pool) {
    Problem problem = pool.active().problem();
    Cargo cargo = Cargo.of(problem, false);
    BoundCosts costs = pool.rules(0).costs();
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < LOADS_PER_PROBLEM; i++) {
      List<Packed> boxes = stack(cargo, costs);
      double cost = costs.ofLoad(LiveLoad.of(cargo, boxes));
      seen.add(cost + costs.ofFleet(shares(problem)));
      List<Packed> ordered = LoadingOrder.of(cargo.items, cargo.hold, boxes, Set.of());
      Advice.addTo(
          Plan.builder(problem).placements(Placements.of(cargo.items, ordered)).build(), costs);
      if (differ(cost, costs.ofLoad(LiveLoad.of(cargo, boxes)))) {
        found.add(
            "The same load has two costs, so the same effort gives no one plan. Keep nothing from"
                + " one call to the next.");
      } else if (differ(cost, costs.ofLoad(LiveLoad.of(cargo, ordered)))) {
        found.add(
            "The cost of a load changes with the order of its boxes, which in a search is not the"
                + " loading order. Judge by where they stand.");
      }
    }
    varies |= seen.size() > 1;
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > SAME * Math.max(a, b);
  }

  /** Drops each box onto what is below it, and asks what it costs there as a search would. */
  private List<Packed> stack(Cargo cargo, BoundCosts costs) {
    LiveLoad load = new LiveLoad(cargo);
    List<Region> solids = new ArrayList<>();
    for (int kind = 0; kind < cargo.kinds.length; kind++) {
      List<Pose> poses = cargo.kinds[kind].poses;
      int left = cargo.kinds[kind].quantity();
      for (int tries = TRIES_PER_BOX * left; tries > 0 && left > 0; tries--) {
        Pose pose = poses.get(random.nextInt(poses.size()));
        int x = pick(Corners.along(0, pose.dx(), cargo.hold, solids));
        int y = pick(Corners.along(1, pose.dy(), cargo.hold, solids));
        Region shadow = Corners.at(x, y, 0, pose);
        int z =
            solids.stream()
                .filter(solid -> solid.sharedArea(shadow) > 0)
                .mapToInt(Region::endZ)
                .max()
                .orElse(0);
        if (z + pose.dz() <= cargo.hold.height()) {
          solids.add(Corners.at(x, y, z, pose));
          load.push(kind, x, y, z, pose.dx(), pose.dy(), pose.dz());
          costs.ofBlock(load, load.size() - 1, Double.POSITIVE_INFINITY);
          left--;
        }
      }
    }
    return load.toPacking().boxes();
  }

  private int pick(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Allocation shares(Problem problem) {
    int[] first =
        problem.items().stream().mapToInt(item -> random.nextInt(item.quantity() + 1)).toArray();
    int[] second =
        IntStream.range(0, first.length)
            .map(item -> problem.items().get(item).quantity() - first[item])
            .toArray();
    return new Shares(List.of(problem.container(), problem.container()), List.of(first, second));
  }
}
