package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.io.json.JsonImporter;
import ccl.io.json.PresetShelf;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Plays a late call on each order of standard input, one JSON line each: with half the boxes
 * aboard, the first stop cancels one row and wants two more of another.
 */
final class LateCall {
  private static final Budget FIRST = Budget.of(Duration.ofSeconds(1)).threads(1);
  private static final Budget CHANGE = Budget.of(Duration.ofMillis(900)).threads(1);

  private LateCall() {}

  static void run() {
    Solver solver = Solver.create();
    Importer importer = new JsonImporter(new PresetShelf());
    List<Long> millis = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    int fits = 0;
    int aboardMoved = 0;
    for (String line :
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().toList()) {
      Plan first =
          solver.solve(importer.read(Source.of("order.json", line.getBytes(UTF_8))), FIRST);
      List<Placement> aboard = first.placements().subList(0, first.placements().size() / 2);
      Problem changed = changed(first.problem(), aboard, new SplittableRandom(millis.size()));
      long start = System.nanoTime();
      Plan plan = solver.replan(changed, first, CHANGE);
      millis.add((System.nanoTime() - start) / 1_000_000);
      aboardMoved += plan.placements().subList(0, aboard.size()).equals(aboard) ? 0 : 1;
      fits += plan.left().isEmpty() ? 1 : 0;
      Set<String> ordered = changed.items().stream().map(Item::id).collect(Collectors.toSet());
      List<Placement> others =
          first.placements().stream()
              .skip(aboard.size())
              .filter(box -> ordered.contains(box.item()))
              .toList();
      shares.add(
          others.isEmpty()
              ? 100
              : 100.0
                  * others.stream().filter(plan.placements()::contains).count()
                  / others.size());
      plan.left().forEach(left -> System.out.println(first.problem().name() + ": " + left));
    }
    Collections.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%d orders: %d fit, %d with a box aboard moved. Others in place: mean %.1f%%, least %.1f%%,"
            + " under 80%% in %d orders. Median %d ms, slowest %d ms.%n",
        millis.size(),
        fits,
        aboardMoved,
        shares.stream().mapToDouble(share -> share).average().orElse(0),
        Collections.min(shares),
        shares.stream().filter(share -> share < 80).count(),
        millis.get(millis.size() / 2),
        millis.get(millis.size() - 1));
  }

  /** A row that is partly aboard cannot be cancelled, and nor can a stop's only row. */
  private static Problem changed(Problem order, List<Placement> aboard, SplittableRandom random) {
    int stop = order.items().stream().mapToInt(Item::stop).min().orElseThrow();
    List<Item> items = new ArrayList<>(order.items());
    List<Item> rows = new ArrayList<>(items.stream().filter(item -> item.stop() == stop).toList());
    List<Item> waiting =
        rows.stream()
            .filter(item -> aboard.stream().noneMatch(box -> box.item().equals(item.id())))
            .toList();
    if (rows.size() > 1 && !waiting.isEmpty()) {
      Item cancelled = waiting.get(random.nextInt(waiting.size()));
      rows.remove(cancelled);
      items.remove(cancelled);
    }
    Item more = rows.get(random.nextInt(rows.size()));
    items.set(items.indexOf(more), more.quantity(more.quantity() + 2));
    return order.toBuilder().items(items).aboard(aboard).build();
  }
}
