package ccl.shell.text;

import ccl.api.Fleet;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Units;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.text.Text;
import java.util.List;

/** Amounts of cargo in the words that fit: boxes, or pallets with their cartons and loose boxes. */
public final class CargoText {
  private CargoText() {}

  /** Writes "25 boxes" where no pallet was built, and else "24 pallets and 1 loose box". */
  public static String of(Cargo cargo, Cargo.Count count) {
    return cargo.hasPallets() ? join(count, "") : Text.count(count.loose(), "box", "boxes");
  }

  /** Writes the same with the cartons: "24 pallets with 900 cartons and 1 loose box". */
  public static String withCartons(Cargo cargo, Cargo.Count count) {
    return cargo.hasPallets()
        ? join(count, " with " + Text.count(count.cartons(), "carton", "cartons"))
        : of(cargo, count);
  }

  private static String join(Cargo.Count count, String cartons) {
    String pallets = Text.count(count.pallets(), "pallet", "pallets") + cartons;
    String loose = Text.count(count.loose(), "loose box", "loose boxes");
    return count.loose() == 0 ? pallets : count.pallets() == 0 ? loose : pallets + " and " + loose;
  }

  /** Says that nothing is left. */
  static String allPlaced(Cargo cargo) {
    return cargo.hasPallets() ? "Everything is placed." : "Every box is placed.";
  }

  /** Writes what a result leaves as the start of a sentence: "2 boxes are". */
  public static String leftIs(Shipment result) {
    Cargo cargo = new Cargo(result.pallets());
    Cargo.Count left = cargo.left(Cargo.unplaced(result));
    return withCartons(cargo, left) + (left.pallets() + left.loose() == 1 ? " is" : " are");
  }

  /** Writes all that the vehicles or the pallets of a result hold. */
  public static String placed(Shipment result) {
    List<Placement> boxes =
        plans(result).stream().flatMap(plan -> plan.placements().stream()).toList();
    if (result.form() == Shipment.Form.PALLETS) {
      return Text.count(boxes.size(), "carton", "cartons")
          + " on "
          + Text.count(plans(result).size(), "pallet", "pallets");
    }
    Cargo cargo = new Cargo(result.pallets());
    return withCartons(cargo, cargo.placed(boxes));
  }

  /** Writes an empty pallet, with the room on it. */
  public static String pallet(Pallet pallet, Units units) {
    String length = " " + units.length().symbol();
    return Numbers.format(pallet.length())
        + " x "
        + Numbers.format(pallet.width())
        + length
        + ", built to "
        + Numbers.format(pallet.deck() + pallet.height())
        + length
        + (Double.isFinite(pallet.maxWeight())
            ? ", for " + Text.amount(pallet.maxWeight()) + " " + units.weight().symbol()
            : "")
        + (pallet.overhang() > 0
            ? ", with an overhang of " + Numbers.format(pallet.overhang()) + length
            : "");
  }

  /** Returns the plans of a result's vehicles, or else of its pallets. */
  public static List<Plan> plans(Shipment result) {
    return result.fleet().map(Fleet::plans).orElseGet(() -> List.of(result.plan(1)));
  }
}
