package ccl.core.probe;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes small random problems for one rule, with values for whatever attributes it reads. */
final class Samples {
  private static final int MOST_ROWS = 6;
  private static final int[] SIDES = {20, 30, 40, 40, 60, 60, 80, 120};
  private static final double[] WEIGHTS = {1, 5, 12, 25, 40, 100, 400};
  private static final List<Object> VALUES =
      List.of(true, false, 0, 0.01, 0.05, 0.5, 1, 2, 3, 10, 30, 100, 500, "a", "b", "c");

  private Samples() {}

  static Problem problem(RuleSpec rule, SplittableRandom random) {
    Problem.Builder problem =
        Problem.builder()
            .profile("basic")
            .container(
                Container.of(
                    120 * random.nextInt(1, 6),
                    120 * random.nextInt(1, 3),
                    120 * random.nextInt(1, 3)));
    for (int row = 1, rows = random.nextInt(2, MOST_ROWS + 1); row <= rows; row++) {
      Item item =
          Item.of("item " + row, side(random), side(random), side(random))
              .quantity(random.nextInt(1, 7))
              .stop(random.nextInt(1, 4))
              .weight(WEIGHTS[random.nextInt(WEIGHTS.length)]);
      item = random.nextInt(4) == 0 ? item.vertical(EnumSet.allOf(Dimension.class)) : item;
      for (Property<?> attribute : rule.attributes()) {
        List<Object> values = VALUES.stream().filter(value -> takes(attribute, value)).toList();
        if (!values.isEmpty() && (random.nextBoolean() || !takes(attribute, null))) {
          item = item.with(attribute.name(), values.get(random.nextInt(values.size())));
        }
      }
      problem.item(item);
    }
    return problem.build();
  }

  /** Returns a few of an order's boxes, in its container without the door and the obstacles. */
  static Problem partOf(Problem order, SplittableRandom random) {
    Container room = order.container();
    List<Item> items = order.items();
    return order.toBuilder()
        .container(Container.of(room.length(), room.width(), room.height()))
        .items(
            items.isEmpty()
                ? items
                : random
                    .ints(MOST_ROWS, 0, items.size())
                    .distinct()
                    .mapToObj(items::get)
                    .map(item -> item.quantity(Math.min(item.quantity(), MOST_ROWS)))
                    .toList())
        .build();
  }

  private static int side(SplittableRandom random) {
    return SIDES[random.nextInt(SIDES.length)];
  }

  private static boolean takes(Property<?> property, @Nullable Object value) {
    try {
      property.read(value, Units.DEFAULT);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }
}
