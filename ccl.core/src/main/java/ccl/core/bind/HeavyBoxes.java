package ccl.core.bind;

import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.WeightUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Warns of a box that could break a vehicle's floor, where no rule limits the weight on that. */
final class HeavyBoxes {
  /** What the floor of a 20 ft container is commonly rated for, which is more than most. */
  private static final double KILOGRAMS_A_METRE = 4500;

  private HeavyBoxes() {}

  /** Only a named kind of vehicle is taken to have a real floor, and real units. */
  static Optional<String> warning(Problem problem, List<Active<?>> active) {
    if (problem.container().kind().name().isEmpty()
        || active.stream().anyMatch(rule -> rule.deployed().name().equals("floor-load"))) {
      return Optional.empty();
    }
    ToDoubleFunction<Item> kilograms =
        item ->
            WeightUnit.KG.from(item.weight(), problem.units().weight())
                / Math.max(
                    1,
                    LengthUnit.M.from(
                        Math.max(item.length(), item.width()), problem.units().length()));
    return problem.items().stream()
        .max(Comparator.comparingDouble(kilograms))
        .filter(item -> kilograms.applyAsDouble(item) > KILOGRAMS_A_METRE)
        .map(
            item ->
                "One \""
                    + item.id()
                    + "\" puts "
                    + Numbers.format(Math.rint(kilograms.applyAsDouble(item) / 100) / 10)
                    + " t on a metre of the floor, which is more than most floors bear. Spread it"
                    + " on beams. To keep to the floor's limit, give --rule"
                    + " floor-load:max=WEIGHT.");
  }
}
