package ccl.io.list;

import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells where the boxes of each line of a palletised order are: a row for each kind of pallet and
 * vehicle, and for those on no pallet. A line's boxes add up to its quantity.
 */
final class OrderLines {
  private static final int VEHICLE_COLUMN = 6;

  /** So many of a pallet, or of a loose box, in one vehicle or left behind. */
  private record Share(int count, Object vehicle, String note) {}

  /** So many boxes of a line on each pallet of a kind. */
  private record Holder(String pallet, int boxes) {}

  private final Problem order;
  private final List<BuiltPallet> kinds;

  /** By a pallet's name, or a loose item's id. */
  private final Map<String, List<Share>> shares = new HashMap<>();

  private OrderLines(Fleet pallets) {
    order = pallets.problem().orElseThrow();
    kinds = BuiltPallet.in(pallets);
  }

  /** Lists pallets that go into no vehicle. */
  static Table of(Fleet pallets) {
    OrderLines lines = new OrderLines(pallets);
    lines.kinds.forEach(kind -> lines.add(kind.name(), new Share(kind.count(), "", "")));
    for (Leftover left : pallets.left()) {
      lines.add(left.item(), new Share(left.quantity(), "", "On no pallet: " + left.reason()));
    }
    Table table = lines.table();
    table.rows().forEach(row -> row.remove(VEHICLE_COLUMN));
    return table;
  }

  /** Lists pallets and loose boxes that are in these vehicles, or left behind. */
  static Table of(Fleet pallets, List<Plan> vehicles, List<Leftover> behind) {
    OrderLines lines = new OrderLines(pallets);
    for (int i = 0; i < vehicles.size(); i++) {
      int vehicle = vehicles.get(i).number().orElse(i + 1);
      Map<String, Integer> counts = new LinkedHashMap<>();
      for (Placement box : vehicles.get(i).placements()) {
        counts.merge(box.item(), 1, Integer::sum);
      }
      counts.forEach((item, count) -> lines.add(item, new Share(count, vehicle, "")));
    }
    for (Leftover left : behind) {
      lines.add(left.item(), new Share(left.quantity(), "LEFT", "Not loaded: " + left.reason()));
    }
    return lines.table();
  }

  private void add(String item, Share share) {
    shares.computeIfAbsent(item, any -> new ArrayList<>()).add(share);
  }

  private Table table() {
    Map<String, List<Holder>> holders = new HashMap<>();
    for (BuiltPallet kind : kinds) {
      kind.contents()
          .forEach(
              (item, boxes) ->
                  holders
                      .computeIfAbsent(item, any -> new ArrayList<>())
                      .add(new Holder(kind.name(), boxes)));
    }
    List<String> names = Tables.dataNames(order.items());
    List<Object> header =
        new ArrayList<>(
            List.of(
                "Item", "Stop", "Boxes", "Pallet", "Pallets", "Boxes on each", "Vehicle", "Note"));
    header.addAll(names);
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Item line : order.items()) {
      Map<String, String> data = line.data();
      for (List<Object> place : places(line, holders.getOrDefault(line.id(), List.of()))) {
        List<Object> row = new ArrayList<>(List.of(line.id(), Tables.stop(order, line)));
        row.addAll(place);
        names.forEach(name -> row.add(data.getOrDefault(name, "")));
        rows.add(row);
      }
    }
    return new Table("Order lines", rows);
  }

  /** Returns the cells from "Boxes" to "Note" for each place where boxes of a line are. */
  private List<List<Object>> places(Item line, List<Holder> holders) {
    List<List<Object>> places = new ArrayList<>();
    for (Holder holder : holders) {
      for (Share share : shares.getOrDefault(holder.pallet, List.of())) {
        places.add(
            List.of(
                share.count * holder.boxes,
                holder.pallet,
                share.count,
                holder.boxes,
                share.vehicle,
                share.note));
      }
    }
    for (Share share : shares.getOrDefault(line.id(), List.of())) {
      String note = share.note.isEmpty() ? "Loose" : share.note;
      places.add(List.of(share.count, "", "", "", share.vehicle, note));
    }
    return places;
  }
}
