package ccl.pallets.stack;

import ccl.api.Numbers;
import ccl.api.pallets.BuiltPallet;
import ccl.pallets.layer.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Works out the weight that a pallet's cartons and its deck can bear on its top. */
public final class TopLoad {
  private TopLoad() {}

  /** Returns the most weight on a built pallet. It may be infinite. */
  public static double of(BuiltPallet pallet, PalletRules rules) {
    Map<String, Article> articles = new HashMap<>();
    pallet
        .plan()
        .problem()
        .items()
        .forEach(item -> articles.put(item.id(), new Article(item, rules)));
    List<Carton> cartons =
        pallet.plan().placements().stream()
            .map(
                box ->
                    new Carton(
                        Objects.requireNonNull(articles.get(box.item())),
                        new Rectangle(
                            Numbers.toTicks(box.x()),
                            Numbers.toTicks(box.y()),
                            Numbers.toTicks(box.dx()),
                            Numbers.toTicks(box.dy())),
                        Numbers.toTicks(box.z()),
                        Numbers.toTicks(box.dz())))
            .toList();
    return of(cartons, pallet.pallet().maxWeight() - (pallet.weight() - pallet.pallet().tare()));
  }

  /**
   * Returns the most weight, spread over its highest cartons by their areas. It may be infinite.
   */
  static double of(Stack stack) {
    return of(stack.cartons(), stack.room.maxWeight() - stack.weight());
  }

  private static double of(List<Carton> cartons, double spareWeight) {
    Map<Integer, List<Integer>> byTop = new HashMap<>();
    for (int i = 0; i < cartons.size(); i++) {
      byTop.computeIfAbsent(cartons.get(i).top(), top -> new ArrayList<>()).add(i);
    }
    // Each carton carries a weight of its own pallet, and a share of what is laid on top.
    double[] carried = new double[cartons.size()];
    double[] share = new double[cartons.size()];
    List<Integer> highest =
        byTop.getOrDefault(cartons.stream().mapToInt(Carton::top).max().orElse(0), List.of());
    double area = highest.stream().mapToDouble(i -> (double) cartons.get(i).base().area()).sum();
    highest.forEach(i -> share[i] = (double) cartons.get(i).base().area() / area);
    double most = spareWeight;
    for (int i :
        IntStream.range(0, cartons.size())
            .boxed()
            .sorted(Comparator.comparingInt(each -> -cartons.get(each).z()))
            .toList()) {
      Carton carton = cartons.get(i);
      if (share[i] > 0) {
        long base = carton.base().area();
        double limit =
            carton.article().fragile ? 0 : carton.article().strength(base) * (double) base;
        most = Math.min(most, (limit - carried[i]) / share[i]);
      }
      List<Integer> below = byTop.getOrDefault(carton.z(), List.of());
      double contact = 0;
      for (int under : below) {
        contact += (double) carton.base().sharedArea(cartons.get(under).base());
      }
      for (int j = 0; j < below.size() && contact > 0; j++) {
        int under = below.get(j);
        double part = (double) carton.base().sharedArea(cartons.get(under).base()) / contact;
        carried[under] += part * (carried[i] + carton.weight());
        share[under] += part * share[i];
      }
    }
    return Math.max(0, most);
  }
}
