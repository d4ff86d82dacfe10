package ccl.routing.router;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts a schedule into neighbourhoods of about as many stops, which threads can change apart. */
final class Partition {
  /** A part has at least so many vehicles, or it could exchange too little. */
  private static final int FEWEST_VEHICLES = 5;

  /** Some routes and unserved stops, and how many further vehicles of each kind they may use. */
  static final class Part {
    private final Schedule schedule;
    private final int[] spare;

    private Part(Schedule schedule, int[] spare) {
      this.schedule = schedule;
      this.spare = spare;
    }

    Schedule schedule() {
      return schedule;
    }

    int[] spare() {
      return spare;
    }
  }

  private Partition() {}

  static List<Part> of(Schedule whole, int wanted, SplittableRandom random) {
    Network network = whole.network();
    List<List<Tour>> days = whole.days();
    int count = Math.max(1, Math.min(wanted, days.size() / FEWEST_VEHICLES));
    int[] spare = whole.spare();
    if (count == 1) {
      return List.of(new Part(whole, spare));
    }
    // Each stop lies somewhere between two that are drawn at random.
    int one = network.stops[random.nextInt(network.stops.length)];
    int other = network.stops[random.nextInt(network.stops.length)];
    IntToDoubleFunction side = stop -> network.distance(one, stop) - network.distance(other, stop);
    List<Map.Entry<Double, Schedule>> pieces = new ArrayList<>();
    days.forEach(
        day ->
            pieces.add(
                Map.entry(
                    day.stream()
                        .flatMapToInt(tour -> Arrays.stream(tour.stops))
                        .mapToDouble(side)
                        .average()
                        .orElse(0),
                    new Schedule(network, day, List.of()))));
    whole
        .unserved()
        .forEach(
            stop ->
                pieces.add(
                    Map.entry(
                        side.applyAsDouble(stop),
                        new Schedule(network, List.of(), List.of(stop)))));
    pieces.sort(Map.Entry.comparingByKey());
    List<List<Schedule>> groups =
        Stream.<List<Schedule>>generate(ArrayList::new).limit(count).toList();
    long seen = 0;
    for (Map.Entry<Double, Schedule> piece : pieces) {
      groups.get((int) (seen * count / network.stops.length)).add(piece.getValue());
      seen +=
          piece.getValue().unserved().size()
              + piece.getValue().tours().stream().mapToInt(tour -> tour.stops.length).sum();
    }
    int turn = random.nextInt(count);
    return IntStream.range(0, count)
        .mapToObj(
            part ->
                new Part(
                    Schedule.join(network, groups.get(part)),
                    Arrays.stream(spare)
                        .map(vehicles -> (vehicles + (part + turn) % count) / count)
                        .toArray()))
        .toList();
  }
}
