package ccl.shell.text;

import ccl.api.Fleet;
import ccl.api.Leftover;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.pallets.BuiltPallet;
import ccl.api.shipment.Shipment;
import ccl.runtime.Cargo;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Built pallets as a planner wants to read them. */
public final class PalletSummary {
  private static final int MOST_KINDS = 30;

  /** Of one pallet's items. More would not fit on its line. */
  private static final int MOST_ITEMS = 3;

  private PalletSummary() {}

  /** Sums up a valid fleet of pallets, for which no vehicle was loaded. */
  public static String of(Fleet pallets) {
    Shipment result = Shipment.of(pallets);
    Problem order = result.order();
    List<Leftover> refused = Cargo.unplaced(result);
    List<Leftover> asIs = pallets.left().stream().filter(left -> !refused.contains(left)).toList();
    List<String> parts = new ArrayList<>();
    parts.add(
        (order.name().isEmpty() ? "" : order.name() + ": ")
            + CargoText.placed(result)
            + "."
            + (asIs.isEmpty()
                ? ""
                : " "
                    + Text.count(boxes(asIs), "box travels as it is.", "boxes travel as they are."))
            + (refused.isEmpty()
                ? ""
                : " NO PALLET takes " + Text.count(boxes(refused), "box.", "boxes."))
            + "\n"
            + totals(pallets, order));
    if (!pallets.plans().isEmpty()) {
      parts.add(table(pallets));
    }
    if (!asIs.isEmpty()) {
      parts.add(
          Summary.list(
              "Travelling as they are",
              asIs.stream().map(left -> new Leftover(left.item(), left.quantity(), "")).toList()));
    }
    if (!refused.isEmpty()) {
      parts.add(Summary.list("On no pallet", refused));
    }
    pallets.warnings().forEach(warning -> parts.add("Warning: " + warning));
    return String.join("\n\n", parts);
  }

  private static int boxes(List<Leftover> left) {
    return left.stream().mapToInt(Leftover::quantity).sum();
  }

  private static Table totals(Fleet pallets, Problem order) {
    double weight =
        BuiltPallet.in(pallets).stream().mapToDouble(kind -> kind.count() * kind.weight()).sum();
    Table table =
        new Table("ll")
            .row("Pallet", CargoText.pallet(order.pallet().orElseThrow(), order.units()))
            .row(
                "Weight",
                Text.amount(weight)
                    + " "
                    + order.units().weight().symbol()
                    + ", with the pallets' own")
            .row("Rules", Text.rules(order.rules()));
    pallets
        .lowerBound()
        .ifPresent(bound -> table.row("Lower bound", Text.count(bound, "pallet", "pallets")));
    return table;
  }

  /** Lists the first kinds of pallet. */
  static String table(Fleet pallets) {
    return table(pallets, MOST_KINDS);
  }

  /** Lists at most so many kinds of pallet. */
  public static String table(Fleet pallets, int most) {
    List<BuiltPallet> kinds = BuiltPallet.in(pallets);
    Units units = pallets.problem().map(Problem::units).orElse(Units.DEFAULT);
    Table table =
        new Table("rllrrl")
            .row(
                "",
                "Pallet",
                "Stop",
                "Height, " + units.length().symbol(),
                units.weight().symbol(),
                "Cartons on each");
    kinds.stream()
        .limit(most)
        .forEach(
            kind ->
                table.row(
                    kind.count() + " x",
                    kind.name(),
                    kind.stop(),
                    Numbers.format(kind.height()),
                    Text.amount(kind.weight()),
                    contents(kind.contents())));
    return "Pallets (the command layers shows how one is built)\n"
        + table
        + (kinds.size() > most
            ? "\n  ... " + kinds.size() + " kinds in all. The command layers lists them."
            : "");
  }

  private static String contents(Map<String, Integer> contents) {
    int others = contents.values().stream().skip(MOST_ITEMS).mapToInt(Integer::intValue).sum();
    return contents.entrySet().stream()
            .limit(MOST_ITEMS)
            .map(entry -> entry.getValue() + " x " + entry.getKey())
            .collect(Collectors.joining(", "))
        + (others == 0 ? "" : " and " + others + " more");
  }
}
