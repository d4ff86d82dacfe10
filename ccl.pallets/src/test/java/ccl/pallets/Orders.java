package ccl.pallets;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.pallets.Palletiser;
import java.util.List;

/** What the tests share. */
final class Orders {
  static final Solver SOLVER = Solver.create();
  static final Palletiser PALLETISER = Palletiser.create();
  static final Budget BUDGET = Budget.ofEffort(400).threads(1);
  static final Pallet EURO = Pallet.of(120, 80, 160).deck(15).tare(25).maxWeight(1000);

  private Orders() {}

  static Problem.Builder of(Item... items) {
    return Problem.builder()
        .container(Container.of(1360, 245, 270))
        .pallet(EURO)
        .items(List.of(items));
  }

  /** Returns cartons that lie eight to a layer. */
  static Item cartons(String id, double height, double weight, int quantity) {
    return Item.of(id, 40, 30, height).weight(weight).quantity(quantity);
  }
}
