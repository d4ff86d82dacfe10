package ccl.runtime.option;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An order's stops, as users name, move and drop them. */
public final class StopChanges {
  private StopChanges() {}

  /** Takes {@code STOP=PLACE}, where place 1 is visited first. */
  public static Problem move(Problem problem, String text) {
    List<Integer> stops = of(problem);
    int mark = text.lastIndexOf('=');
    String place = text.substring(mark + 1);
    if (mark < 0
        || !place.matches("\\d{1,9}")
        || Integer.parseInt(place) < 1
        || Integer.parseInt(place) > stops.size()) {
      throw new BadInputException(
          (mark < 0 ? "--move " + text + " is not STOP=PLACE" : "There is no place " + place)
              + ". Give one from 1 to "
              + stops.size()
              + ".");
    }
    stops.add(
        Integer.parseInt(place) - 1, stops.remove(find(problem, text.substring(0, mark), false)));
    return visiting(problem, stops);
  }

  /** Takes a stop and its boxes out. */
  public static Problem drop(Problem problem, String stop) {
    List<Integer> stops = of(problem);
    stops.remove(find(problem, stop, false));
    return visiting(problem, stops);
  }

  /** Returns the stops' numbers, in visiting order. */
  public static List<Integer> of(Problem problem) {
    IntStream stops =
        problem.route().isEmpty()
            ? problem.items().stream().mapToInt(Item::stop).distinct().sorted()
            : IntStream.rangeClosed(1, problem.route().size());
    return new ArrayList<>(stops.boxed().toList());
  }

  /**
   * Returns a stop's position in the route, from 0. A name goes before a number.
   *
   * @param byPosition whether a number may stand for a named stop. Among options it may not, as one
   *     would renumber the stops for the next
   */
  private static int find(Problem problem, String stop, boolean byPosition) {
    List<String> names = of(problem).stream().map(problem::stopName).toList();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(stop)) {
        return i;
      }
    }
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(stop)
          || (byPosition
              && !problem.route().isEmpty()
              && stop.equals(Integer.toString(i + 1))
              && !names.get(i).matches("\\d+"))) {
        return i;
      }
    }
    throw new BadInputException(
        "There is no stop \""
            + stop
            + "\"."
            + Spelling.suggestion(stop, names)
            + " The first is \""
            + names.stream().findFirst().orElse("")
            + "\".");
  }

  /** Returns the number of the stop that a user names, or gives by its place. */
  public static int number(Problem problem, String stop) {
    return of(problem).get(find(problem, stop, true));
  }

  /** Returns a problem whose route names its stops. */
  public static Problem named(Problem problem) {
    return problem.route().isEmpty() ? visiting(problem, of(problem)) : problem;
  }

  /** Stops that had only numbers keep them as their names, so that an operator can follow them. */
  private static Problem visiting(Problem problem, List<Integer> stops) {
    Map<Integer, Integer> places = new HashMap<>();
    stops.forEach(stop -> places.put(stop, places.size() + 1));
    List<Item> items =
        problem.items().stream()
            .filter(item -> places.containsKey(item.stop()))
            .map(item -> item.stop(places.getOrDefault(item.stop(), 1)))
            .toList();
    Set<String> ids = items.stream().map(Item::id).collect(Collectors.toSet());
    return problem.toBuilder()
        .route(stops.stream().map(problem::stopName).toList())
        .items(items)
        .pinned(problem.pinned().stream().filter(pin -> ids.contains(pin.item())).toList())
        .build();
  }
}
