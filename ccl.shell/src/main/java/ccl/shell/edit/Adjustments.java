package ccl.shell.edit;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.runtime.option.StopChanges;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an operator has made of an order since it was read, so that it can be done again to an
 * edited file, or named when it is dropped.
 *
 * @param read the order as its file gave it; nothing if that is unknown, when all of it counts as
 *     the operator's
 * @param now the order as it stands
 */
public record Adjustments(Optional<Problem> read, Problem now) {
  /**
   * Returns whether an order is an edited version of this one: it has at least half of the lines.
   * In another file they must be unchanged, as the next day's order may well be for the same goods.
   */
  public boolean isEditedAs(Problem other, boolean sameFile) {
    Problem before = read.orElse(now);
    Set<Object> lines =
        before.items().stream()
            .map(item -> sameFile ? item.id() : line(before, item))
            .collect(Collectors.toSet());
    long shared =
        other.items().stream()
            .filter(item -> lines.contains(sameFile ? item.id() : line(other, item)))
            .count();
    return other.units().equals(now.units())
        && shared > 0
        && 2 * shared >= Math.max(lines.size(), other.items().size());
  }

  private static List<Object> line(Problem problem, Item item) {
    return List.of(
        item.id(),
        item.quantity(),
        problem.stopName(item.stop()),
        item.length(),
        item.width(),
        item.height());
  }

  /** Names what {@link #applyTo} keeps. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    if (hasStopOrder()) {
      names.add("the order of the stops");
    }
    if (!dropped().isEmpty()) {
      names.add("the dropping of " + Text.few(dropped()));
    }
    if (hasPallet()) {
      names.add(now.pallet().isPresent() ? "the pallet" : "loading with no pallet");
    }
    if (hasRules()) {
      names.add("the rules");
    }
    if (hasPreferences()) {
      names.add("the preferences");
    }
    return names;
  }

  /**
   * Names the lines that were added, changed or removed, and that another order does not have so.
   */
  public List<String> linesNotIn(Problem other) {
    Map<String, List<Object>> before = lines(read.orElse(now));
    Map<String, List<Object>> mine = lines(now);
    Map<String, List<Object>> theirs = lines(other);
    List<String> dropped = dropped();
    before.values().removeIf(line -> dropped.contains(line.get(0)));
    return Stream.concat(mine.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(
            id ->
                !Objects.equals(mine.get(id), before.get(id))
                    && !Objects.equals(mine.get(id), theirs.get(id)))
        .toList();
  }

  /** A stop goes by its name here, as moving it changes its number. */
  private static Map<String, List<Object>> lines(Problem problem) {
    Map<String, List<Object>> lines = new LinkedHashMap<>();
    problem
        .items()
        .forEach(
            item -> lines.put(item.id(), List.of(problem.stopName(item.stop()), item.stop(1))));
    return lines;
  }

  /** Returns whether the container is the operator's choice. */
  public boolean hasContainer() {
    return differs(Problem::container);
  }

  /**
   * Makes the same adjustments to an edited order, which has no fixed boxes. Its lines stay as they
   * are.
   */
  public Problem applyTo(Problem edited) {
    Problem.Builder merged = edited.toBuilder();
    if (hasPallet()) {
      now.pallet().ifPresentOrElse(merged::pallet, merged::withoutPallet);
    }
    if (hasRules()) {
      applyRules(edited, merged);
    }
    if (hasPreferences()) {
      merged.clearPreferences();
      if (!now.usesProfilePreferences()) {
        merged.withoutPreferences();
      }
      now.preferences().forEach(merged::prefer);
    }
    if (hasStopOrder() || !dropped().isEmpty()) {
      applyStops(edited, merged);
    }
    return merged.build();
  }

  /** A rule that only the edited file has, as from a new column, stays on. */
  private void applyRules(Problem edited, Problem.Builder merged) {
    Map<String, Map<String, Object>> before = read.map(Problem::rules).orElse(Map.of());
    Set<String> removedBefore = read.map(Problem::removedRules).orElse(Set.of());
    merged.clearRules().profile(differs(Problem::profile) ? now.profile() : edited.profile());
    edited
        .rules()
        .forEach(
            (name, settings) -> {
              if (!before.containsKey(name) || now.rules().containsKey(name)) {
                merged.rule(name, settings);
              }
            });
    edited.removedRules().stream()
        .filter(name -> !removedBefore.contains(name) || now.removedRules().contains(name))
        .forEach(merged::withoutRule);
    now.rules()
        .forEach(
            (name, settings) -> {
              if (!settings.equals(before.get(name))) {
                merged.rule(name, settings);
              }
            });
    now.removedRules().stream()
        .filter(name -> !removedBefore.contains(name))
        .forEach(merged::withoutRule);
  }

  /**
   * A new stop keeps the place that the file gives it, and the known ones share the other places.
   */
  private void applyStops(Problem edited, Problem.Builder merged) {
    List<String> route = stops(edited);
    route.removeAll(new HashSet<>(dropped()));
    if (hasStopOrder()) {
      List<String> known = common(stops(now), route);
      Set<String> isKnown = new HashSet<>(known);
      Iterator<String> next = known.iterator();
      route.replaceAll(stop -> isKnown.contains(stop) ? next.next() : stop);
    }
    Map<String, Integer> places = new HashMap<>();
    route.forEach(stop -> places.put(stop, places.size() + 1));
    merged
        .route(route)
        .items(
            edited.items().stream()
                .filter(item -> places.containsKey(edited.stopName(item.stop())))
                .map(item -> item.stop(places.getOrDefault(edited.stopName(item.stop()), 1)))
                .toList());
  }

  private boolean hasPallet() {
    return !read.flatMap(Problem::pallet).equals(now.pallet());
  }

  private boolean hasRules() {
    return differs(problem -> List.of(problem.profile(), problem.rules(), problem.removedRules()));
  }

  private boolean hasPreferences() {
    return differs(problem -> List.of(problem.usesProfilePreferences(), problem.preferences()));
  }

  private boolean hasStopOrder() {
    return read.map(before -> !haveSameStopOrder(before, now)).orElse(true);
  }

  /** Returns whether two orders visit the stops that they share in the same order. */
  private static boolean haveSameStopOrder(Problem a, Problem b) {
    return common(stops(a), stops(b)).equals(common(stops(b), stops(a)));
  }

  /**
   * A stop that is only a number also vanishes with its last line, but dropping one gives the
   * others names.
   */
  private List<String> dropped() {
    List<String> dropped = stops(read.orElse(now));
    dropped.removeAll(new HashSet<>(stops(now)));
    return now.route().isEmpty() ? List.of() : dropped;
  }

  private boolean differs(Function<Problem, Object> part) {
    return !read.map(part).equals(Optional.of(part.apply(now)));
  }

  private static List<String> stops(Problem problem) {
    return StopChanges.of(problem).stream()
        .map(problem::stopName)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> common(List<String> these, List<String> those) {
    return these.stream().filter(new HashSet<>(those)::contains).toList();
  }
}
