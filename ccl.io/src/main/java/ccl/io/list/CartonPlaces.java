package ccl.io.list;

import ccl.api.Fleet;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.pallets.BuiltPallet;
import java.util.ArrayList;
import java.util.List;

/** Tells where each carton goes on each kind of pallet, from a corner of the deck's top. */
final class CartonPlaces {
  private CartonPlaces() {}

  static Table of(Fleet pallets) {
    String length = " (" + pallets.problem().orElseThrow().units().length().symbol() + ")";
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Pallet",
            "Pallets",
            "Step",
            "Item",
            "From deck's end" + length,
            "From deck's side" + length,
            "Above deck" + length,
            "Along" + length,
            "Across" + length,
            "Up" + length));
    for (BuiltPallet kind : BuiltPallet.in(pallets)) {
      double overhang = kind.pallet().overhang();
      int step = 0;
      for (Placement box : kind.layers().stream().flatMap(List::stream).toList()) {
        rows.add(
            List.of(
                kind.name(),
                kind.count(),
                ++step,
                box.item(),
                exact(box.x() - overhang),
                exact(box.y() - overhang),
                box.z(),
                box.dx(),
                box.dy(),
                box.dz()));
      }
    }
    return new Table("Cartons", rows);
  }

  private static double exact(double length) {
    return Numbers.fromTicks(Math.round(length * Numbers.TICKS));
  }
}
