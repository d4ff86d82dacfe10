package ccl.core.preferences;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.preference.Allocation;
import ccl.api.preference.Cost;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The vehicles of a fleet are about as heavy as each other. */
@Component
public final class Even implements Preference {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
        "even", "For pack: the vehicles carry about the same share of their payloads.");
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    List<Item> items = binding.problem().items();
    // With no weights, volume stands in.
    boolean weighed = items.stream().anyMatch(item -> item.weight() > 0);
    return new Bound(
        items.stream().mapToDouble(item -> weighed ? item.weight() : item.volume()).toArray(),
        weighed);
  }

  private static final class Bound implements Cost {
    private final double[] weights;
    private final boolean weighed;

    Bound(double[] weights, boolean weighed) {
      this.weights = weights;
      this.weighed = weighed;
    }

    @Override
    public double of(Load load, Box box) {
      return 0;
    }

    /** Returns the spread of the vehicles' shares, over their mean. */
    @Override
    public double ofFleet(Allocation fleet) {
      boolean limited =
          weighed
              && IntStream.range(0, fleet.vehicles())
                  .mapToDouble(vehicle -> fleet.container(vehicle).maxWeight())
                  .allMatch(payload -> payload > 0 && Double.isFinite(payload));
      double sum = 0;
      double squares = 0;
      for (int vehicle = 0; vehicle < fleet.vehicles(); vehicle++) {
        double weight = 0;
        for (int item = 0; item < weights.length; item++) {
          weight += weights[item] * fleet.boxes(vehicle, item);
        }
        Container container = fleet.container(vehicle);
        double share = weight / (limited ? container.maxWeight() : container.volume());
        sum += share;
        squares += share * share;
      }
      return sum == 0 ? 0 : Math.sqrt(Math.max(0, squares * fleet.vehicles() / sum / sum - 1));
    }
  }
}
