package ccl.runtime.edit;

import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import java.util.List;

/**
 * Gives a line's boxes its new name, in the vehicles and on the pallets, so that they stay where
 * they are.
 */
record Renaming(String from, String to) {
  Shipment in(Shipment shipment) {
    Shipment renamed =
        shipment
            .pallets()
            .map(
                pallets ->
                    shipment.built(
                        pallets.toBuilder()
                            .plans(pallets.plans().stream().map(this::in).toList())
                            .build(),
                        shipment.cargo()))
            .orElse(shipment);
    for (Trip trip : shipment.trips()) {
      renamed = renamed.with(trip.plan(in(trip.plan())));
    }
    return renamed;
  }

  private Plan in(Plan plan) {
    Problem problem = plan.problem();
    // The name may be that of a line that was removed since the plan was made.
    if (problem.items().stream().anyMatch(item -> item.id().equals(to))) {
      return plan;
    }
    return plan.toBuilder()
        .problem(
            problem.toBuilder()
                .items(
                    problem.items().stream()
                        .map(item -> item.id().equals(from) ? item.renamed(to) : item)
                        .toList())
                .aboard(in(problem.aboard()))
                .pinned(in(problem.pinned()))
                .build())
        .placements(in(plan.placements()))
        .build();
  }

  private List<Placement> in(List<Placement> boxes) {
    return boxes.stream()
        .map(
            p ->
                p.item().equals(from)
                    ? new Placement(to, p.x(), p.y(), p.z(), p.dx(), p.dy(), p.dz())
                    : p)
        .toList();
  }
}
