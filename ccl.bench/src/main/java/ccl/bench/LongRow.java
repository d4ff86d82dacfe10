package ccl.bench;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times the audit of boxes in one row, along each axis, for two lengths in turn. */
final class LongRow {
  private static final int SHORT = 10_000;
  private static final int LONG = 100_000;
  private static final int ROUNDS = 9;

  private LongRow() {}

  static void run() {
    Solver solver = Solver.create();
    for (String profile : List.of("realistic", "fog", "aarstiderne")) {
      for (int axis = 0; axis < 3; axis++) {
        List<Plan> plans = List.of(row(SHORT, axis, profile), row(LONG, axis, profile));
        double[][] millis = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          for (int i = 0; i < 2; i++) {
            long start = System.nanoTime();
            if (!solver.verify(plans.get(i)).isEmpty()) {
              throw new IllegalStateException("The row is not valid");
            }
            millis[i][round] = (double) (System.nanoTime() - start) / 1e6;
          }
        }
        double few = median(millis[0]);
        double many = median(millis[1]);
        System.out.printf(
            "%s, along %s: %.1f and %.1f ms, %.1f times%n",
            profile, "xyz".charAt(axis), few, many, many / few);
      }
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static Plan row(int boxes, int axis, String profile) {
    Problem problem =
        Problem.builder()
            .profile(profile)
            .container(
                Container.of(axis == 0 ? boxes : 1, axis == 1 ? boxes : 1, axis == 2 ? boxes : 1))
            .item(Item.of("box", 1, 1, 1).weight(1).quantity(boxes))
            .build();
    return Plan.builder(problem)
        .placements(
            IntStream.range(0, boxes)
                .mapToObj(
                    i ->
                        new Placement(
                            "box",
                            axis == 0 ? i : 0,
                            axis == 1 ? i : 0,
                            axis == 2 ? i : 0,
                            1,
                            1,
                            1))
                .toList())
        .build();
  }
}
