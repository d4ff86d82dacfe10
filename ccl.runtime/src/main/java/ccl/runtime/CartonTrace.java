package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Solver;
import ccl.api.Spelling;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells on which pallets the cartons of an item are, and why any of those are left behind. */
record CartonTrace(Shipment result, Solver solver) {
  /** Explains any item of a result, be it a carton, a pallet or a loose box. */
  String explain(String item) {
    List<BuiltPallet> holding =
        result.pallets().map(BuiltPallet::in).orElse(List.of()).stream()
            .filter(kind -> kind.contents().containsKey(item))
            .toList();
    if (holding.isEmpty()) {
      return result.form() == Shipment.Form.PALLETS
          ? onNoPallet(item).orElseGet(() -> notOnAny(item))
          : whyLeft(item);
    }
    List<String> lines = new ArrayList<>(List.of(places(item, holding)));
    if (result.form() == Shipment.Form.PALLETS) {
      onNoPallet(item).ifPresent(lines::add);
      return String.join(" ", lines);
    }
    Set<String> names = holding.stream().map(BuiltPallet::name).collect(Collectors.toSet());
    List<Leftover> left =
        result.left().stream()
            .filter(entry -> names.contains(entry.item()) || entry.item().equals(item))
            .toList();
    int cartons = new Cargo(result.pallets()).cartonsLeft(left).getOrDefault(item, 0);
    lines.add(
        cartons == 0
            ? "Those are all loaded."
            : "Left behind with their pallets: " + cartons + ".");
    left.forEach(entry -> lines.add("\n" + entry.item() + ": " + whyLeft(entry.item())));
    return String.join(" ", lines).replace(" \n", "\n");
  }

  private static String places(String item, List<BuiltPallet> holding) {
    return holding.stream()
        .map(
            kind ->
                kind.contents().get(item)
                    + " on "
                    + (kind.count() == 1 ? "" : "each of " + kind.count() + " x ")
                    + kind.name())
        .collect(Collectors.joining(", ", "", "."));
  }

  private Optional<String> onNoPallet(String item) {
    return result.left().stream()
        .filter(left -> left.item().equals(item))
        .map(left -> left.quantity() + " on no pallet: " + left.reason() + ".")
        .findFirst();
  }

  private String notOnAny(String item) {
    if (new Cargo(result.pallets()).isPallet(item)) {
      return "It is a pallet, and is built.";
    }
    throw new BadInputException(
        "The order has no item \""
            + item
            + "\"."
            + Spelling.suggestion(item, result.order().items().stream().map(Item::id).toList()));
  }

  private String whyLeft(String item) {
    if (result.fleet().isEmpty()) {
      return solver.explain(result.plan(1), item);
    }
    return result.left().stream()
        .filter(left -> left.item().equals(item))
        .map(left -> left.quantity() + " left: " + left.reason() + ".")
        .findFirst()
        .orElse("No box of that name is left.");
  }
}
