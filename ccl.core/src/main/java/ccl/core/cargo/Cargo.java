package ccl.core.cargo;

import ccl.api.Item;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The boxes that a search may load, sorted so that the order of a problem's items has no effect:
 * last stop first, and larger boxes first within a stop. Boxes that can never fit are not in it.
 */
public final class Cargo {
  /** Volume breaks ties in value, so that a box of no value is still loaded where there is room. */
  private static final double TIE_BREAK = 1e-9;

  private static final Comparator<Item> ALIKE =
      Comparator.comparingInt((Item item) -> -item.stop())
          .thenComparingDouble(item -> -item.volume())
          .thenComparingDouble(Item::length)
          .thenComparingDouble(Item::width)
          .thenComparingDouble(Item::height)
          .thenComparingDouble(Item::weight)
          .thenComparingDouble(item -> item.value().orElse(-1))
          .thenComparing(Cargo::handling);

  public final Hold hold;
  public final List<Item> items;
  public final Kind[] kinds;
  public final int boxes;
  public final double volume;

  /** The part of that volume that the boxes fill, which is less where they are cylinders. */
  public final double solidVolume;

  public final double weight;
  public final double worth;

  /** Takes kinds that are sorted with the last stop first. */
  public Cargo(Hold hold, List<Item> items, Kind[] kinds) {
    this.hold = hold;
    this.items = items;
    this.kinds = kinds;
    int boxes = 0;
    double volume = 0;
    double solidVolume = 0;
    double weight = 0;
    double worth = 0;
    for (Kind kind : kinds) {
      boxes += kind.quantity();
      volume += kind.quantity() * kind.volume;
      solidVolume += kind.quantity() * kind.volume * items.get(kind.item(0)).shareOfBox();
      weight += kind.quantity() * kind.weight;
      worth += kind.quantity() * kind.worth;
    }
    this.boxes = boxes;
    this.volume = volume;
    this.solidVolume = solidVolume;
    this.weight = weight;
    this.worth = worth;
  }

  /**
   * Gathers a problem's items into kinds.
   *
   * @param byValue whether the items' values count, as they do not when all must be loaded
   */
  public static Cargo of(Problem problem, boolean byValue) {
    Hold hold = Hold.of(problem.container());
    List<Item> items = problem.items();
    List<Integer> order = new ArrayList<>();
    double densest = 0;
    boolean valued = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (Misfit.of(item, hold) == null) {
        order.add(i);
        valued |= byValue && (item.value().isPresent() || item.isCylinder());
        densest = Math.max(densest, value(item) / item.volume());
      }
    }
    Set<String> named = namedIds(problem);
    Comparator<Item> alike =
        ALIKE.thenComparing(item -> named.contains(item.id()) ? item.id() : "");
    order.sort(Comparator.comparing(items::get, alike.thenComparing(Item::id)));

    List<Kind> kinds = new ArrayList<>();
    for (int from = 0, to = 0; from < order.size(); from = to) {
      Item first = items.get(order.get(from));
      do {
        to++;
      } while (to < order.size() && alike.compare(first, items.get(order.get(to))) == 0);
      List<Pose> poses = Pose.allowedBy(first);
      poses.removeIf(pose -> !hold.encloses(pose) || !hold.admits(pose));
      double volume = poses.get(0).volume();
      // Worth is scaled so that it never exceeds volume by more than the tie-break.
      double worth =
          valued && densest > 0
              ? value(first) / densest * Hold.TICKS_CUBED + volume * TIE_BREAK
              : volume;
      kinds.add(
          new Kind(
              poses,
              first.stop(),
              volume,
              first.weight(),
              worth,
              boxes(items, order.subList(from, to))));
    }
    return new Cargo(hold, items, kinds.toArray(new Kind[0]));
  }

  /** Returns the words by which an attribute or a setting may single an item out from its like. */
  private static Set<String> namedIds(Problem problem) {
    Set<String> words = new HashSet<>();
    BiConsumer<String, Object> read =
        (key, value) -> {
          if (value instanceof String text) {
            Arrays.stream(text.split(",", -1)).forEach(word -> words.add(word.strip()));
          }
        };
    problem.items().forEach(item -> item.attributes().forEach(read));
    problem.rules().values().forEach(settings -> settings.forEach(read));
    return words;
  }

  /** Returns other boxes for the same container. */
  public Cargo of(List<Kind> others) {
    Kind[] sorted = others.toArray(new Kind[0]);
    Arrays.sort(sorted, Comparator.comparingInt(kind -> -kind.stop));
    return new Cargo(hold, items, sorted);
  }

  /**
   * Returns some of these boxes.
   *
   * @param counts how many of each item
   * @param worths what a box of each item is worth, on any scale; null for its volume
   */
  public Cargo part(int[] counts, double @Nullable [] worths) {
    int[] wanted = counts.clone();
    double densest = Double.MIN_NORMAL;
    for (Kind kind : kinds) {
      densest = worths == null ? densest : Math.max(densest, worths[kind.item(0)] / kind.volume);
    }
    List<Kind> part = new ArrayList<>();
    for (Kind kind : kinds) {
      if (wanted[kind.item(0)] <= 0 && kind.item(0) == kind.item(kind.quantity() - 1)) {
        continue;
      }
      int[] boxes =
          IntStream.range(0, kind.quantity())
              .map(kind::item)
              .filter(item -> wanted[item]-- > 0)
              .toArray();
      if (boxes.length > 0 && kind.weight <= hold.payload()) {
        double worth =
            worths == null ? kind.volume : worths[kind.item(0)] / densest + kind.volume * TIE_BREAK;
        part.add(new Kind(kind.poses, kind.stop, kind.volume, kind.weight, worth, boxes));
      }
    }
    return of(part);
  }

  /** Returns the same boxes, with a payload that is no higher than this. */
  public Cargo weighingAtMost(double most) {
    return most >= hold.payload()
        ? this
        : new Cargo(
            new Hold(
                hold.container(),
                hold.inside(),
                hold.doorWidth(),
                hold.doorHeight(),
                most,
                hold.obstacles(),
                hold.shelves(),
                hold.kind()),
            items,
            kinds);
  }

  /** Returns the same boxes for the front of the container, which must be long enough for each. */
  public Cargo shortenedTo(int length) {
    Hold front = hold.shortenedTo(length);
    Kind[] within = new Kind[kinds.length];
    Arrays.setAll(within, i -> kinds[i].within(front));
    return new Cargo(front, items, within);
  }

  /** Returns the boxes of each stop, the last first. */
  public List<Cargo> byStop() {
    return Arrays.stream(kinds)
        .collect(Collectors.groupingBy(kind -> kind.stop, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(this::of)
        .toList();
  }

  /** Returns whether any box is a cylinder. No proof may then rest on the boxes' shapes. */
  public boolean hasCylinders() {
    return solidVolume < volume;
  }

  /** Returns how many boxes there are of each item. */
  public int[] counts() {
    int[] counts = new int[items.size()];
    for (Kind kind : kinds) {
      for (int box = 0; box < kind.quantity(); box++) {
        counts[kind.item(box)]++;
      }
    }
    return counts;
  }

  /**
   * Returns the positions of the items that have boxes here, in an order that does not depend on
   * the problem's.
   */
  public IntStream itemsInTurn() {
    return Arrays.stream(kinds)
        .flatMapToInt(kind -> IntStream.range(0, kind.quantity()).map(kind::item))
        .distinct();
  }

  /** Returns what a box of each item is worth. */
  public double[] worths() {
    return Arrays.stream(kindsOfItems()).mapToDouble(kind -> kinds[kind].worth).toArray();
  }

  /** Returns some of these boxes as a load, with the worth that they have here. */
  public Packing packing(List<Packing.Packed> load) {
    int[] kindOf = kindsOfItems();
    double worth = 0;
    double volume = 0;
    for (Packing.Packed box : load) {
      worth += kinds[kindOf[box.item()]].worth;
      volume += kinds[kindOf[box.item()]].volume;
    }
    return new Packing(load, worth, volume);
  }

  /** Returns whether the boxes are for more than one stop. */
  public boolean hasStops() {
    return kinds[0].stop != kinds[kinds.length - 1].stop;
  }

  /** Returns at most so many kinds, those with the largest boxes first. */
  public List<Kind> largest(int most) {
    return Arrays.stream(kinds)
        .sorted(Comparator.comparingDouble(kind -> -kind.volume))
        .limit(most)
        .toList();
  }

  /** Returns the position of each item's kind; 0 for an item that has no box here. */
  public int[] kindsOfItems() {
    int[] kindOf = new int[items.size()];
    for (int kind = 0; kind < kinds.length; kind++) {
      for (int box = 0; box < kinds[kind].quantity(); box++) {
        kindOf[kinds[kind].item(box)] = kind;
      }
    }
    return kindOf;
  }

  private static double value(Item item) {
    return item.value().orElse(item.volume());
  }

  private static String handling(Item item) {
    Map<String, Object> attributes = new TreeMap<>(item.attributes());
    attributes.computeIfPresent(Item.IDS, (key, value) -> value instanceof List ? null : value);
    attributes.computeIfPresent(Item.DATA, (key, value) -> value instanceof Map ? null : value);
    return item.vertical() + " " + item.turn() + " " + attributes;
  }

  private static int[] boxes(List<Item> items, List<Integer> members) {
    int count = 0;
    for (int member : members) {
      count += items.get(member).quantity();
    }
    int[] boxes = new int[count];
    int next = 0;
    for (int member : members) {
      int quantity = items.get(member).quantity();
      Arrays.fill(boxes, next, next + quantity, member);
      next += quantity;
    }
    return boxes;
  }
}
