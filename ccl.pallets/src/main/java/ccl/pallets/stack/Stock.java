package ccl.pallets.stack;

import java.util.Collection;
import java.util.List;
import java.util.Map;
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

  void forEach(BiConsumer<Article, Integer> action) {
    counts.forEach(action);
  }
}
