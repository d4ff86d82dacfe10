package ccl.pallets;

import ccl.api.Finding;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names a setting that would save pallets. */
final class PalletHints {
  private PalletHints() {}

  /** Warns where a fragile article takes several pallets that have room for more of it on top. */
  static List<Finding> of(Fleet pallets) {
    Set<String> seen = new HashSet<>();
    for (Plan pallet : pallets.plans()) {
      Problem own = pallet.problem();
      Map<String, Object> fragility = own.rules().get("fragility");
      double top =
          pallet.placements().stream().mapToDouble(box -> box.z() + box.dz()).max().orElse(0);
      for (Item item : own.items()) {
        if (fragility != null
            && !Boolean.TRUE.equals(fragility.get("fragileOnFragile"))
            && Boolean.TRUE.equals(item.attributes().get("fragile"))
            && !item.data().containsKey("handling")
            && top + item.height() <= own.container().height()
            && !seen.add(item.id())) {
          return List.of(
              Finding.of(
                      Finding.Kind.WARNING,
                      "fragile-in-one-layer",
                      "\""
                          + item.id()
                          + "\" is fragile, so it lies in one layer and takes several pallets. If"
                          + " it may rest on its like, give --rule"
                          + " fragility:fragileOnFragile=true.")
                  .with(Map.of("item", item.id())));
        }
      }
    }
    return List.of();
  }
}
