package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.io.json.JsonExporter;
import ccl.routing.router.LoadingRouter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Times how the service opens a routed day of 500 stops, and judges stops that are moved to other
 * vehicles.
 */
final class MoveAStop {
  private static final int STOPS = 500;
  private static final int MOVES = 40;
  private static final String EDIT = "v1/edit?view=true";

  private MoveAStop() {}

  /** Takes where to store the day, for opening it in a browser. */
  static void run(PageRequests service, Optional<Path> store) throws IOException {
    Fleet day =
        new LoadingRouter()
            .route(
                Orders.day(1, STOPS, Container.of(820, 245, 240).maxWeight(2500)),
                Budget.of(Duration.ofSeconds(10)));
    // With its payload raised, a vehicle is not simply too heavy for one more stop.
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonExporter().write(day, out);
    String fleet = out.toString(UTF_8).replace("\"maxWeight\": 2500", "\"maxWeight\": 2700");
    if (store.isPresent()) {
      Files.writeString(store.get(), fleet);
    }
    long opening = System.nanoTime();
    service.post(EDIT, "{\"edits\": [], \"plan\": " + fleet + "}");
    long opened = (System.nanoTime() - opening) / 1_000_000;
    SplittableRandom random = new SplittableRandom(1);
    long[] millis = new long[MOVES];
    int refused = 0;
    for (int move = 0; move < MOVES; move++) {
      String edit =
          "{\"edit\": \"assign\", \"stop\": \""
              + day.problem().orElseThrow().stopName(1 + random.nextInt(STOPS))
              + "\", \"vehicle\": "
              + (1 + random.nextInt(day.plans().size()))
              + "}";
      long start = System.nanoTime();
      refused +=
          service
                  .post(EDIT, "{\"edits\": [" + edit + "], \"plan\": " + fleet + "}")
                  .contains("\"figures\"")
              ? 0
              : 1;
      millis[move] = (System.nanoTime() - start) / 1_000_000;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%d vehicles, %d boxes: opened cold in %d ms. %d moves, %d refused: median %d ms, 90%%"
            + " within %d ms, slowest %d ms%n",
        day.plans().size(),
        day.problem().orElseThrow().boxes(),
        opened,
        MOVES,
        refused,
        millis[MOVES / 2],
        millis[MOVES * 9 / 10 - 1],
        millis[MOVES - 1]);
  }
}
