package ccl.core.probe;

import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.internal.search.Clock;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.guess.Guess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words the hints that a rule seems to keep and does not give, as the lines that would give them.
 */
final class HintSuggestions {
  private static final List<String> SIDES = List.of("length", "width", "height");

  /** What one problem's probe found. */
  private record Found(Cargo cargo, Hints hints) {
    IntStream items() {
      return Arrays.stream(cargo.kinds).mapToInt(kind -> kind.item(0));
    }

    List<Region> regions(int item) {
      return hints.keepOut().map(regions -> regions.apply(item)).orElse(List.of());
    }

    String name(int item) {
      Item of = cargo.items.get(item);
      return "\""
          + of.id()
          + "\" ("
          + DoubleStream.of(of.length(), of.width(), of.height())
              .mapToObj(Numbers::format)
              .collect(Collectors.joining(" x "))
          + ", weight "
          + Numbers.format(of.weight())
          + (of.attributes().isEmpty() ? "" : ", " + of.attributes())
          + ")";
    }
  }

  private record Pair(Found in, int item, int other) {}

  private final List<Found> found = new ArrayList<>();
  private Hints given = Hints.NONE;

  private HintSuggestions() {}

  static List<String> of(List<BoundRulePool> pools, Clock clock) {
    HintSuggestions all = new HintSuggestions();
    for (BoundRulePool pool : pools) {
      BoundRules rules = pool.rules(0);
      if (!rules.list().isEmpty()) {
        all.given = rules.list().get(0).hints();
        Cargo cargo = Cargo.of(pool.active().problem(), false);
        all.found.add(new Found(cargo, Guess.of(cargo, rules.guarantees(), rules.list(), clock)));
      }
    }
    return all.given.isSufficient()
        ? List.of()
        : Stream.of(all.support(), all.openSides(), all.keepOut(), all.gaps(), all.stacking())
            .flatMap(Optional::stream)
            .toList();
  }

  /** Returns the value that most problems gave; of two such, the one that came first. */
  private static <T> Optional<T> commonest(Stream<T> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private Optional<String> support() {
    return commonest(found.stream().map(each -> each.hints.support()))
        .filter(share -> share > given.support())
        .map(
            share ->
                share < 0.01 ? "Double.MIN_VALUE" : Numbers.format(Math.round(100 * share) / 100.0))
        .map(share -> ".support(" + share + ")");
  }

  private Optional<String> openSides() {
    return commonest(
            found.stream()
                .filter(each -> each.cargo.hasStops())
                .map(each -> each.hints.openSides()))
        .filter(sides -> !sides.isEmpty())
        .map(
            sides ->
                sides.stream()
                    .sorted()
                    .map(side -> "Direction." + side.name())
                    .collect(Collectors.joining(", ")))
        .map(sides -> ".openSides(Set.of(" + sides + "))");
  }

  /** Of the ways to write a region, the one that holds in the most containers is the rule's own. */
  private Optional<String> keepOut() {
    Map<String, Long> counts =
        found.stream()
            .flatMap(
                each ->
                    each.items()
                        .boxed()
                        .flatMap(item -> each.regions(item).stream())
                        .flatMap(region -> forms(region, each.cargo.hold).stream())
                        .distinct())
            .collect(Collectors.groupingBy(form -> form, Collectors.counting()));
    Function<Pair, String> written =
        of ->
            of.in.regions(of.item).stream()
                .map(
                    region ->
                        Collections.max(
                            forms(region, of.in.cargo.hold),
                            Comparator.comparing(form -> counts.getOrDefault(form, 0L))))
                .collect(Collectors.joining(", "));
    List<Pair> items = pairs().filter(pair -> pair.item == pair.other).toList();
    List<Pair> limited = items.stream().filter(of -> !of.in.regions(of.item).isEmpty()).toList();
    return commonest(limited.stream().map(written))
        .filter(any -> given.keepOut().isEmpty())
        .map(
            regions -> {
              List<Pair> alike =
                  limited.stream().filter(of -> written.apply(of).equals(regions)).toList();
              return ".keepOut(item -> List.of("
                  + regions
                  + "))"
                  + (10L * alike.size() >= 9L * items.size()
                      ? ""
                      : " // Not for every item, but for "
                          + alike.get(0).in.name(alike.get(0).item));
            });
  }

  /** Returns a region's constructor, with each inner face measured from either of its two walls. */
  private static List<String> forms(Region region, Hold hold) {
    int[] faces = {region.x(), region.y(), region.z(), region.endX(), region.endY(), region.endZ()};
    int[] room = {hold.length(), hold.width(), hold.height()};
    List<String> forms = List.of("");
    for (int face = 0; face < faces.length; face++) {
      int fromEnd = room[face % 3] - faces[face];
      List<String> ways =
          faces[face] == 0
              ? List.of("0")
              : fromEnd <= 0
                  ? List.of("Integer.MAX_VALUE")
                  : List.of(ticks(faces[face]), SIDES.get(face % 3) + " - " + ticks(fromEnd));
      forms =
          forms.stream()
              .flatMap(
                  start -> ways.stream().map(way -> start.isEmpty() ? way : start + ", " + way))
              .toList();
    }
    return forms.stream().map(form -> "new Region(" + form + ")").toList();
  }

  private Optional<String> gaps() {
    Function<Pair, Gap> gap =
        pair ->
            pair.in.hints.gaps().map(gaps -> gaps.between(pair.item, pair.other)).orElse(Gap.NONE);
    return commonest(pairs().map(gap).filter(each -> !each.equals(Gap.NONE)))
        .filter(any -> given.gaps().isEmpty())
        .map(
            usual -> {
              List<Pair> alike = pairs().filter(pair -> gap.apply(pair).equals(usual)).toList();
              Pair first = alike.get(0);
              // Some pairs are too large to be tried side by side.
              return ".gaps((item, other) -> new Gap("
                  + ticks(usual.along())
                  + ", "
                  + ticks(usual.across())
                  + ", "
                  + ticks(usual.up())
                  + "))"
                  + (3L * alike.size() >= 2 * pairs().count()
                      ? ""
                      : " // Not for every pair, but for "
                          + first.in.name(first.item)
                          + " and "
                          + first.in.name(first.other));
            });
  }

  private Optional<String> stacking() {
    return pairs()
        .filter(
            pair ->
                pair.in
                    .hints
                    .stacking()
                    .filter(test -> !test.mayCarry(pair.item, pair.other))
                    .isPresent())
        // Two boxes on each other may have been refused for reaching into a region.
        .filter(pair -> pair.in.regions(pair.item).isEmpty())
        .findFirst()
        .filter(any -> given.stacking().isEmpty())
        .map(
            pair ->
                ".stacking((under, over) -> mayCarry(under, over)) // Your own test, false for "
                    + pair.in.name(pair.other)
                    + " on "
                    + pair.in.name(pair.item));
  }

  private Stream<Pair> pairs() {
    return found.stream()
        .flatMap(
            each ->
                each.items()
                    .boxed()
                    .flatMap(item -> each.items().mapToObj(other -> new Pair(each, item, other))));
  }

  private static String ticks(int ticks) {
    return ticks == Gap.NEVER
        ? "Gap.NEVER"
        : String.format(Locale.ROOT, "%,d", ticks).replace(',', '_');
  }
}
