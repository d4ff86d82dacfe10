package ccl.routing.router;

import ccl.api.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Shortens routes by removing strings of neighbouring stops and inserting them again (Christiaens
 * and Vanden Berghe 2020). jsprit asks about every place of every stop; this asks only about the
 * routes of a schedule that it would accept, so nearly all its checks can lead to a gain.
 */
final class Annealer {
  /** About this many stops are taken out in a step, from among so many neighbours. */
  private static final int MEAN_REMOVED = 8;

  private static final int NEIGHBOURS = 60;

  /** How often a better place is overlooked, for variety. */
  private static final double BLINK = 0.02;

  // Temperatures, and what an unserved stop costs, in mean distances from the depot.
  private static final double HOT = 0.3;
  private static final double COLD = 0.01;
  private static final double UNSERVED = 4;

  /**
   * Higher makes steps that shun routes unlikely to load more common, which saves checks and misses
   * tight routes.
   */
  private static final double CAUTION = 3;

  private final Depot depot;
  private final Experience experience;
  private final SplittableRandom random;
  private final List<Integer> stops;
  private final Map<Integer, int[]> neighbours = new HashMap<>();
  private final Map<Integer, Tour> alone;
  private final double radius;

  /** How long each stop has been unserved, which makes it dearer than others to leave out. */
  private final double[] absences;

  private Schedule current;
  Schedule best;

  Annealer(
      Depot depot, Experience experience, Map<Integer, Tour> alone, Schedule start, long seed) {
    this.depot = depot;
    this.experience = experience;
    this.alone = alone;
    random = new SplittableRandom(seed);
    stops = List.copyOf(alone.keySet());
    radius =
        Math.max(
            1e-9,
            stops.stream()
                    .mapToDouble(stop -> depot.distance(0, stop) + depot.distance(stop, 0))
                    .average()
                    .orElse(0)
                / 2);
    absences = new double[depot.weights.length];
    current = start;
    best = start;
  }

  private double cost(List<Tour> tours, List<Integer> unserved) {
    double cost = 0;
    for (Tour tour : tours) {
      cost += tour.length;
    }
    for (int stop : unserved) {
      cost += UNSERVED * radius + 2 * depot.distance(0, stop) + absences[stop];
    }
    return cost;
  }

  /** Tries one change, at a point of the search from 0 to 1. */
  void step(double progress) {
    double heat = radius * HOT * StrictMath.pow(COLD / HOT, progress);
    double limit =
        cost(current.tours(), current.unserved()) - heat * StrictMath.log(1 - random.nextDouble());
    List<Tour> tours = new ArrayList<>(current.tours());
    List<Integer> out =
        new ArrayList<>(
            current.unserved().subList(0, Math.min(current.unserved().size(), 2 * MEAN_REMOVED)));
    List<Integer> unserved =
        new ArrayList<>(current.unserved().subList(out.size(), current.unserved().size()));
    ruin(tours, out);
    sort(out);
    double caution = StrictMath.pow(random.nextDouble(), 1 / CAUTION) * 0.5;
    for (int stop : out) {
      if (!insert(tours, stop, caution * random.nextDouble())) {
        unserved.add(stop);
      }
    }
    current.unserved().forEach(stop -> absences[stop] += radius / 1000);
    if (cost(tours, unserved) < limit && load(tours, limit - cost(tours, unserved))) {
      current = new Schedule(tours, unserved);
      best = current.beats(best) ? current : best;
    }
  }

  /** Goes on from a better schedule, if this one has fallen behind it. */
  void follow(Schedule leader) {
    if (leader.beats(best)) {
      best = leader;
      current = leader;
    }
  }

  private void ruin(List<Tour> tours, List<Integer> out) {
    int wanted =
        out.size()
            + 1
            + random.nextInt(2 * MEAN_REMOVED) * random.nextInt(2 * MEAN_REMOVED) / MEAN_REMOVED;
    int centre =
        out.isEmpty() || random.nextBoolean()
            ? stops.get(random.nextInt(stops.size()))
            : out.get(random.nextInt(out.size()));
    BitSet ruined = new BitSet();
    for (int stop : neighbours.computeIfAbsent(centre, this::nearest)) {
      for (int t = 0; t < tours.size() && out.size() < wanted; t++) {
        int[] visited = tours.get(t).stops;
        for (int place = 0; place < visited.length && !ruined.get(t); place++) {
          if (visited[place] == stop) {
            int length = 1 + random.nextInt(Math.min(visited.length, MEAN_REMOVED));
            int from =
                Math.max(0, Math.min(visited.length - length, place - random.nextInt(length)));
            Arrays.stream(visited, from, from + length).forEach(out::add);
            tours.set(t, tours.get(t).without(depot, from, from + length));
            ruined.set(t);
          }
        }
      }
    }
    tours.removeIf(tour -> tour.stops.length == 0);
  }

  private int[] nearest(int centre) {
    return stops.stream()
        .sorted(Comparator.comparingDouble(stop -> depot.distance(centre, stop)))
        .limit(NEIGHBOURS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void sort(List<Integer> out) {
    for (int i = out.size() - 1; i > 0; i--) {
      Collections.swap(out, i, random.nextInt(i + 1));
    }
    switch (random.nextInt(6)) {
      case 0, 1 -> out.sort(Comparator.comparingDouble(stop -> -depot.volumes[stop]));
      case 2 -> out.sort(Comparator.comparingDouble(stop -> -depot.weights[stop]));
      case 3 -> out.sort(Comparator.comparingDouble(stop -> -depot.distance(0, stop)));
      default -> {}
    }
  }

  /** Puts a stop at its cheapest place whose chance of loading is at least the given one. */
  private boolean insert(List<Tour> tours, int stop, double leastChance) {
    Tour chosen = null;
    int index = tours.size();
    double least = Double.POSITIVE_INFINITY;
    for (int t = 0; t < tours.size(); t++) {
      Tour tour = tours.get(t);
      Container container = depot.container(tour.kind);
      double volume = tour.volume + depot.volumes[stop];
      if (tour.weight + depot.weights[stop] > container.maxWeight() * (1 + 1e-10)
          || volume > container.volume() * (1 + 1e-10)
          || experience.chance(tour.kind, volume, tour.setHash + depot.keys[stop]) < leastChance) {
        continue;
      }
      for (int place = 0; place <= tour.stops.length; place++) {
        int before = place == 0 ? 0 : tour.stops[place - 1];
        int after = place == tour.stops.length ? 0 : tour.stops[place];
        double detour =
            depot.distance(before, stop)
                + depot.distance(stop, after)
                - depot.distance(before, after);
        if (detour < least && random.nextDouble() > BLINK) {
          Tour longer = tour.with(depot, place, stop);
          if (experience.isWorthTrying(longer)) {
            chosen = longer;
            index = t;
            least = detour;
          }
        }
      }
    }
    Tour own = ownTour(tours, stop);
    if (own != null && own.length < least) {
      tours.add(own);
    } else if (chosen != null) {
      tours.set(index, chosen);
    }
    return own != null || chosen != null;
  }

  private @Nullable Tour ownTour(List<Tour> tours, int stop) {
    Tour known = Objects.requireNonNull(alone.get(stop));
    int kinds = depot.vehicles.size();
    for (int i = 0, first = random.nextInt(kinds); i < kinds; i++) {
      int kind = (first + i) % kinds;
      if (tours.size() < depot.vehicles.get(kind).count()
          || (kinds > 1
              && tours.stream().filter(tour -> tour.kind == kind).count()
                  < depot.vehicles.get(kind).count())) {
        Tour own = kind == known.kind ? known : new Tour(depot, kind, known.stops, null, false);
        if (experience.isWorthTrying(own)) {
          return own;
        }
      }
    }
    return null;
  }

  /**
   * Finds a load for each changed route, the fullest first. One that fails may be driven the other
   * way round.
   */
  private boolean load(List<Tour> tours, double spare) {
    tours.sort(Comparator.comparingDouble(tour -> -tour.volume));
    for (int t = 0; t < tours.size(); t++) {
      Tour tour = tours.get(t);
      if (tour.checked) {
        continue;
      }
      Tour reversed = tour.reversed(depot);
      boolean reversible =
          reversed.length - tour.length <= Math.min(spare, 1e-9 * tour.length)
              && tour.stops.length > 1;
      Optional<Tour> loaded =
          reversible && experience.isKnownToLoad(reversed)
              ? experience.check(reversed)
              : experience.isWorthTrying(tour) ? experience.check(tour) : Optional.empty();
      if (loaded.isEmpty() && reversible && experience.isWorthTrying(reversed)) {
        loaded = experience.check(reversed);
      }
      if (loaded.isEmpty()) {
        return false;
      }
      tours.set(t, loaded.get());
    }
    return true;
  }
}
