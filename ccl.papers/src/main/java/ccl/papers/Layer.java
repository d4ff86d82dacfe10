package ccl.papers;

import ccl.api.Numbers;
import ccl.api.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Cartons of a pallet that one picture from above can show: none covers another, and all that is
 * beneath them is in earlier layers. They need not stand at one height, since a mixed pallet would
 * then take a picture for almost each carton.
 *
 * @param cartons from the lowest up
 */
public record Layer(List<Placement> cartons) {
  /** Returns the fewest layers that build these cartons, from the bottom up. */
  public static List<Layer> of(List<Placement> cartons) {
    List<List<Placement>> layers = new ArrayList<>();
    for (Placement carton :
        cartons.stream().sorted(Comparator.comparingDouble(Placement::z)).toList()) {
      int layer = layers.size();
      while (layer > 0 && layers.get(layer - 1).stream().noneMatch(low -> covers(carton, low))) {
        layer--;
      }
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(carton);
    }
    return layers.stream().map(Layer::new).toList();
  }

  /** Returns whether all its cartons stand at one height. */
  public boolean isLevel() {
    return cartons.get(0).z() == cartons.get(cartons.size() - 1).z();
  }

  /**
   * Returns what is equal for layers that one picture can stand for. The picture of a layer that is
   * not level gives each carton's height, so it stands for no other.
   */
  public Set<Placement> pattern() {
    return cartons.stream()
        .map(
            p ->
                new Placement(
                    p.item(), p.x(), p.y(), isLevel() ? 0 : p.z(), p.dx(), p.dy(), p.dz()))
        .collect(Collectors.toSet());
  }

  private static boolean covers(Placement a, Placement b) {
    // The squares around nested cylinders overlap within one layer.
    return a.z() != b.z()
        && overlap(a.x(), a.dx(), b.x(), b.dx())
        && overlap(a.y(), a.dy(), b.y(), b.dy());
  }

  private static boolean overlap(double a, double aSize, double b, double bSize) {
    return Math.min(a + aSize, b + bSize) - Math.max(a, b) > 0.5 / Numbers.TICKS;
  }

  /** Returns the numbers of the layers, from 1, grouped by their pattern. */
  public static List<List<Integer>> patterns(List<Layer> layers) {
    Map<Set<Placement>, List<Integer>> numbers = new LinkedHashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      numbers.computeIfAbsent(layers.get(i).pattern(), any -> new ArrayList<>()).add(i + 1);
    }
    return List.copyOf(numbers.values());
  }
}
