package ccl.pallets.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Builds pallets of several articles: whole layers first, and then loose cartons on top. */
record Mixing(PalletRules rules, Layers layers) {
  /** Only the latest pallets are offered more layers. Earlier ones are seldom open. */
  private static final int MOST_OPEN = 30;

  /** A pallet is offered no more once so many articles in a row found no place on it. */
  private static final int MOST_REFUSED = 40;

  /** Builds pallets until the stock is empty, but for cartons that no pallet is found to take. */
  List<Stack> build(Stock stock, Room room) {
    List<Article> order = stock.articles();
    List<Stack> stacks = new ArrayList<>();
    for (Stack layered : inLayers(stock, room, order)) {
      Stack valid = layered.withinRules(0, stock);
      if (!valid.cartons().isEmpty()) {
        stacks.add(valid);
      }
    }
    for (int i = 0; i < stacks.size() && !stock.isEmpty(); i++) {
      stacks.set(i, topped(stacks.get(i), stock, order));
    }
    List<Article> waiting = new ArrayList<>(order);
    waiting.removeIf(article -> stock.count(article) == 0);
    while (!waiting.isEmpty()) {
      Stack next = topped(new Stack(room, rules), stock, waiting);
      if (next.cartons().isEmpty()) {
        waiting.remove(0);
      } else {
        stacks.add(next);
        waiting.removeIf(article -> stock.count(article) == 0);
      }
    }
    return stacks;
  }

  private List<Stack> inLayers(Stock stock, Room room, List<Article> order) {
    List<Stack> stacks = new ArrayList<>();
    for (Article article : order) {
      int whole = layers.inWholeLayers(article, room, stock.count(article));
      int left = whole;
      for (int i = Math.max(0, stacks.size() - MOST_OPEN); i < stacks.size() && left > 0; i++) {
        Stack higher = stacks.get(i).copy();
        if (layers.addWhole(higher, article, left) == left) {
          stacks.set(i, higher);
          left = 0;
        }
      }
      while (left > 0) {
        Stack next = new Stack(room, rules);
        int added = layers.addWhole(next, article, left);
        if (added == 0) {
          break;
        }
        stacks.add(next);
        left -= added;
      }
      stock.add(article, left - whole);
    }
    return stacks;
  }

  /** Returns a valid stack with as much of the stock on top as it is found to take. */
  private Stack topped(Stack valid, Stock stock, List<Article> order) {
    Stack stack = valid.copy();
    pile(stack, stock, order, true, !valid.cartons().isEmpty());
    return stack.cartons().size() == valid.cartons().size()
        ? valid
        : stack.withinRules(valid.cartons().size(), stock);
  }

  /**
   * Adds what it can of the stock to a stack, without asking the rules.
   *
   * @param layersFirst whether all whole layers go below all loose cartons, whatever the order
   * @param inPattern whether a layer is begun in its pattern, which suits cartons of that size and
   *     may waste the rim for others
   */
  void pile(Stack stack, Stock stock, List<Article> order, boolean layersFirst, boolean inPattern) {
    List<Article> waiting = order.stream().filter(article -> stock.count(article) > 0).toList();
    for (Article article : layersFirst ? waiting : List.<Article>of()) {
      stock.add(article, -layers.addWhole(stack, article, stock.count(article)));
    }
    int refused = 0;
    for (int i = 0; i < waiting.size() && refused < MOST_REFUSED; i++) {
      Article article = waiting.get(i);
      int count = stock.count(article);
      int added = layers.addWhole(stack, article, count);
      if (inPattern || waiting.size() == 1) {
        added += layers.addPart(stack, article, count - added);
      }
      added += LoosePlaces.add(stack, article, count - added);
      added += added == 0 ? layers.addPart(stack, article, count) : 0;
      stock.add(article, -added);
      refused = added == 0 && count > 0 ? refused + 1 : 0;
    }
  }

  /**
   * Spreads the stock over the tops of pallets, in their order.
   *
   * @return the pallets as they then are; those that took nothing are the same objects
   */
  List<Stack> spread(Stock stock, List<Stack> stacks) {
    List<Stack> higher = new ArrayList<>(stacks);
    Set<Stack> closed = Collections.newSetFromMap(new IdentityHashMap<>());
    // Pallets that can stay of one article are topped first.
    for (boolean ownKind : new boolean[] {true, false}) {
      closed.clear();
      for (int i = 0; i < higher.size() && !stock.isEmpty(); i++) {
        Stack stack = higher.get(i);
        if (!closed.contains(stack)) {
          List<Carton> cartons = stack.cartons();
          List<Article> order =
              ownKind && !cartons.isEmpty()
                  ? List.of(cartons.get(cartons.size() - 1).article())
                  : stock.articles();
          higher.set(i, topped(stack, stock, order));
          if (higher.get(i).cartons().size() == cartons.size()) {
            closed.add(stack);
          }
        }
      }
    }
    return higher;
  }
}
