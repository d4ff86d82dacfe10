package ccl.api.shipment;

import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds an earlier order's lines in a changed one. A sheet names a repeated article by its row, as
 * in "Water (row 3)", and rows move. So such a line is known by its article, its stop and its data,
 * such as an order number.
 */
final class LineIdentity {
  private static final Pattern ROW = Pattern.compile("^row \\d+$|(?: \\(row \\d+\\))+$");

  /** The attribute in which a line names others. */
  private static final String NAMING = "apartFrom";

  private record Line(Item item, String article, String stop) {
    List<Double> size() {
      return List.of(item.length(), item.width(), item.height());
    }
  }

  /** What two lines of one article must share to be the same line, the surest first. */
  private static final List<Function<Line, Object>> LIKENESSES =
      List.of(
          // For the same stop: unchanged, with another quantity, with other data, or with both.
          line -> List.of(line.stop, line.item.data(), line.size(), line.item.quantity()),
          line -> List.of(line.stop, line.item.data(), line.size()),
          line -> List.of(line.stop, line.size(), line.item.quantity()),
          line -> List.of(line.stop, line.size()),
          // For a stop that was renamed or renumbered: the same order number, or the same boxes.
          line -> List.of(line.item.data().isEmpty() ? line.stop : line.item.data(), line.size()),
          line -> List.of(line.size(), line.item.quantity()),
          // With another size; and last, with nothing in common but the id.
          Line::stop,
          line -> line.item.id());

  private LineIdentity() {}

  /** Returns the changed order, with each line under the id that it has in the earlier one. */
  static Problem keepIds(Problem earlier, Problem changed) {
    Set<String> repeated =
        Stream.of(earlier, changed)
            .flatMap(
                order ->
                    order.items().stream()
                        .filter(item -> !article(item, order).equals(item.id()))
                        .map(item -> article(item, order)))
            .collect(Collectors.toSet());
    if (repeated.isEmpty()) {
      return changed;
    }
    List<Line> unmatched = lines(earlier, repeated);
    List<Line> lines = lines(changed, repeated);
    Map<String, String> ids = new HashMap<>();
    for (Function<Line, Object> likeness : LIKENESSES) {
      match(unmatched, lines, line -> List.of(line.item.id(), likeness.apply(line)), ids);
      match(unmatched, lines, line -> List.of(line.article, likeness.apply(line)), ids);
    }
    Set<String> taken = new HashSet<>(ids.values());
    unmatched.forEach(line -> taken.add(line.item.id()));
    List<Line> clashing = lines.stream().filter(line -> !taken.add(line.item.id())).toList();
    for (Line line : clashing) {
      // An old line keeps this new line's id, so it is named by its stop.
      String id = withStop(line.article.isEmpty() ? line.item.id() : line.article, line.stop);
      while (!taken.add(id)) {
        id = withStop(id, line.stop);
      }
      ids.put(line.item.id(), id);
    }
    ids.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return ids.isEmpty() ? changed : renamed(changed, ids);
  }

  private static String article(Item item, Problem order) {
    String id = item.id();
    String ofStop = id.endsWith(")") ? withStop("", order.stopName(item.stop())) : "";
    while (!ofStop.isEmpty() && id.endsWith(ofStop)) {
      id = id.substring(0, id.length() - ofStop.length());
    }
    return id.contains("row ") ? ROW.matcher(id).replaceFirst("") : id;
  }

  private static String withStop(String id, String stop) {
    return id + " (for " + stop + ")";
  }

  private static List<Line> lines(Problem order, Set<String> articles) {
    return order.items().stream()
        .map(item -> new Line(item, article(item, order), order.stopName(item.stop())))
        .filter(line -> articles.contains(line.article))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Pairs lines that have the same key, in their order, and takes them out of both lists. */
  private static void match(
      List<Line> earlier, List<Line> changed, Function<Line, Object> key, Map<String, String> ids) {
    Map<Object, Deque<Line>> byKey = new HashMap<>();
    earlier.forEach(
        line -> byKey.computeIfAbsent(key.apply(line), any -> new ArrayDeque<>()).add(line));
    for (Line line : changed) {
      Line same = byKey.getOrDefault(key.apply(line), new ArrayDeque<>()).poll();
      if (same != null) {
        ids.put(line.item.id(), same.item.id());
      }
    }
    Set<String> matched = new HashSet<>(ids.values());
    earlier.removeIf(line -> matched.contains(line.item.id()));
    changed.removeIf(line -> ids.containsKey(line.item.id()));
  }

  private static Problem renamed(Problem order, Map<String, String> ids) {
    UnaryOperator<String> rename = id -> ids.getOrDefault(id, id);
    UnaryOperator<List<Placement>> boxes =
        all ->
            all.stream()
                .map(
                    p ->
                        new Placement(
                            rename.apply(p.item()), p.x(), p.y(), p.z(), p.dx(), p.dy(), p.dz()))
                .toList();
    List<Item> items = new ArrayList<>();
    for (Item item : order.items()) {
      Item line = item.renamed(rename.apply(item.id()));
      items.add(
          item.attributes().get(NAMING) instanceof String names
              ? line.with(
                  NAMING,
                  Arrays.stream(names.split(",", -1))
                      .map(String::strip)
                      .map(rename)
                      .collect(Collectors.joining(", ")))
              : line);
    }
    return order.toBuilder()
        .items(items)
        .aboard(boxes.apply(order.aboard()))
        .pinned(boxes.apply(order.pinned()))
        .build();
  }
}
