package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.io.json.JsonExporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Starts the service, and times its review of a box moved by hand in a plan of 500, as the page
 * asks for it.
 */
final class MoveByHand {
  private static final int KINDS = 25;
  private static final int BOXES = 500;
  private static final int MOVES = 100;

  private MoveByHand() {}

  static void run(PageRequests service) throws IOException {
    for (String profile : List.of("realistic", "fog")) {
      time(service, profile);
    }
  }

  private static void time(PageRequests service, String profile) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Plan plan = Solver.create().solve(order(profile, random), Budget.ofEffort(50));
    String earlier = json(plan);
    // The page has a plan reviewed when it opens it.
    long opening = System.nanoTime();
    service.post("v1/review", earlier);
    double first = (System.nanoTime() - opening) / 1e6;
    double[] millis = new double[MOVES];
    int faulty = 0;
    for (int move = 0; move < MOVES; move++) {
      // A plan with no fault costs its notices, and one with faults a second audit.
      Plan edited = move % 2 == 0 ? moved(plan, random) : plan;
      String body = "{\"plan\": " + json(edited) + ", \"from\": " + earlier + "}";
      long start = System.nanoTime();
      faulty += service.post("v1/review", body).contains("\"faults\"") ? 1 : 0;
      millis[move] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s, %d boxes: opened in %.0f ms; %d reviews, %d with faults: median %.0f ms, 95%% within"
            + " %.0f ms, slowest %.0f ms%n",
        profile,
        plan.placements().size(),
        first,
        MOVES,
        faulty,
        millis[MOVES / 2],
        millis[MOVES * 95 / 100 - 1],
        millis[MOVES - 1]);
  }

  private static Problem order(String profile, SplittableRandom random) {
    Problem.Builder order =
        Problem.builder().profile(profile).container(Container.of(1360, 245, 270));
    for (int kind = 0; kind < KINDS; kind++) {
      order.item(
          Item.of(
                  "carton " + kind,
                  random.nextInt(40, 71),
                  random.nextInt(30, 51),
                  random.nextInt(25, 51))
              .quantity(BOXES / KINDS)
              .weight(random.nextInt(5, 30))
              .stop(1 + kind % 5));
    }
    return order.build();
  }

  private static Plan moved(Plan plan, SplittableRandom random) {
    List<Placement> boxes = new ArrayList<>(plan.placements());
    int index = random.nextInt(boxes.size());
    Placement box = boxes.get(index);
    boxes.set(
        index,
        new Placement(
            box.item(), random.nextInt(1200), box.y(), box.z(), box.dx(), box.dy(), box.dz()));
    return plan.toBuilder().placements(boxes).build();
  }

  private static String json(Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonExporter().write(plan, out);
    return out.toString(UTF_8);
  }
}
