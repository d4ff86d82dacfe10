package ccl.bench;

import java.util.List;

/**
 * A part of the search that {@link Ablation} switches off, by having one method return at once:
 * nothing, false or an empty optional.
 *
 * @param method the class under {@code ccl}, and the method's name after a {@code #}
 * @param workloads those on which it should gain
 */
record Device(String name, String method, List<Workload> workloads) {
  static final List<Device> ALL =
      List.of(
          skip("Easy steps", "core.Auto#mayBeEasy", Workload.NEIGHBOURS),
          skip("Starting from a neighbour", "core.ruin.RuinAndRecreate#mend", Workload.NEIGHBOURS),
          skip("The quick load", "core.Auto#needsQuickLoad", Workload.CARTONS, Workload.STOPS),
          skip("Enumeration in turns", "core.Auto#mayFitBoxByBox", Workload.ROUTES),
          skip("Lanes", "core.Auto#mayStandInLanes", Workload.STACKS),
          skip("The bulk before tiny boxes", "core.Auto#hasManyTinyBoxes", Workload.TINY),
          skip(
              "The tree search",
              "core.Auto#searchTree",
              Workload.CARTONS,
              Workload.STOPS,
              Workload.CURTAINS),
          skip(
              "The last ruin and recreate", "core.Auto#improve", Workload.STOPS, Workload.CURTAINS),
          skip("Sliding", "core.ruin.Ruin#gatherGaps", Workload.ROUTES),
          skip("Pushing", "core.relative.PushingInsertion#suits", Workload.ROUTES),
          skip("Pairs of blocks", "core.tree.Pairs#add", Workload.CARTONS),
          skip("Forecasts", "core.tree.Forecast#suits", Workload.STOPS, Workload.CURTAINS),
          skip("Guessing hints", "core.Auto#mayGuessHints", Workload.OWN_RULE),
          skip("Shortening", "core.arrange.Shortening#isWanted", Workload.SHORT),
          skip("Avoiding", "core.arrange.Avoiding#run", Workload.ROOMY),
          skip("Annealing", "core.arrange.Annealing#change", Workload.ROOMY),
          skip("Mending a plan", "core.change.ChangeSearch#mend", Workload.LATE_CALL),
          skip("Bringing boxes back", "core.change.ChangeSearch#improve", Workload.LATE_CALL),
          skip("Dives", "core.fleet.Columns#dive", Workload.FLEET),
          skip("Cheaper mixes", "core.fleet.CheaperMix#improve", Workload.FLEET),
          skip("Spreading", "pallets.stack.FewerPallets#spreadEmptiest", Workload.PALLETS),
          skip("Sharing layers", "pallets.stack.FewerPallets#relayer", Workload.PALLETS),
          skip("The solver on pallets", "pallets.stack.FewerPallets#repack", Workload.PALLETS),
          skip("Tidying", "pallets.stack.Tidying#applies", Workload.TIDY),
          skip("Learning the odds", "routing.router.LoadOdds#learn", Workload.TOURS),
          skip("Recombining", "routing.router.Network#isCovering", Workload.TOURS));

  private static Device skip(String name, String method, Workload... workloads) {
    return new Device(name, "ccl." + method, List.of(workloads));
  }
}
