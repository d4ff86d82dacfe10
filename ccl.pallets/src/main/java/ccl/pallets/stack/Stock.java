package ccl.pallets.stack;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Cartons that have no place yet, counted by article, the densest first. */
final class Stock {
  private final Map<Article, Integer> counts = new TreeMap<>(Article.DENSEST_FIRST);

  static Stock of(Collection<Carton> cartons) {
    Stock stock = new Stock();
    cartons.forEach(carton -> stock.add(carton.article(), 1));
    return stock;
  }

  static Stock on(List<Stack> stacks) {
    return of(stacks.stream().flatMap(stack -> stack.cartons().stream()).toList());
  }

  Stock copy() {
    Stock copy = new Stock();
    copy.counts.putAll(counts);
    return copy;
  }

  /** Adds cartons, or with a negative count takes them. */
  void add(Article article, int count) {
    int sum = count(article) + count;
    if (sum == 0) {
      counts.remove(article);
    } else {
      counts.put(article, sum);
    }
  }

  int count(Article article) {
    return counts.getOrDefault(article, 0);
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  List<Article> articles() {
    return List.copyOf(counts.keySet());
  }

  /**
   * Returns the articles in about the order of their density, with fragile ones last.
   *
   * @param stray the spread of the logarithm of a random factor on each density
   * @param bySize whether large cartons come earlier too, which leaves fewer gaps
   */
  List<Article> inStrayOrder(double stray, boolean bySize, Random random) {
    Map<Article, Double> ranks = new HashMap<>();
    for (Article article : counts.keySet()) {
      ranks.put(
          article,
          Math.max(Float.MIN_NORMAL, article.density())
              * (bySize ? StrictMath.cbrt(article.volume) : 1)
              * StrictMath.exp(stray * random.nextGaussian()));
    }
    return counts.keySet().stream()
        .sorted(
            Comparator.comparing((Article article) -> article.fragile)
                .thenComparingDouble(article -> -ranks.getOrDefault(article, 0.0)))
        .toList();
  }

  /** Returns whether its volume and weight are within one pallet's. */
  boolean mayFit(Room room) {
    double volume = 0;
    double weight = 0;
    for (Map.Entry<Article, Integer> entry : counts.entrySet()) {
      volume += entry.getKey().volume * entry.getValue();
      weight += entry.getKey().item.weight() * entry.getValue();
    }
    return room.byWeight(weight) <= 1 && (room.overhang() > 0 || room.byVolume(volume) <= 1);
  }

  void forEach(BiConsumer<Article, Integer> action) {
    counts.forEach(action);
  }
}
