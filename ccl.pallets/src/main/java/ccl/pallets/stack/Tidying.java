package ccl.pallets.stack;

import ccl.api.internal.search.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes mixed pallets heavy below and level on top, with few articles on each. A step moves cartons
 * of an article to another pallet, builds both again, and is kept if they are tidier.
 */
final class Tidying {
  /** It ends after so many steps without a gain, for each pallet. */
  private static final int PATIENCE = 120;

  /** A pallet of more cartons takes too long to build again. */
  private static final int MOST_CARTONS = 600;

  // What counts against a pallet, beside the share of it that is hollow.
  private static final double TOP_HEAVY = 6;
  private static final double ARTICLE = 0.04;
  private static final double PALLET = 10;

  /** How far an order of stacking strays from the densest first. */
  private static final double STRAY = 0.4;

  /** So many orders are tried for each pallet in a step. */
  private static final int ORDERS = 2;

  private final Mixing mixing;
  private final Room room;
  private final Random random;
  private final List<Stack> stacks;

  Tidying(Mixing mixing, Room room, Random random, List<Stack> stacks) {
    this.mixing = mixing;
    this.room = room;
    this.random = random;
    this.stacks = new ArrayList<>(stacks);
  }

  static boolean applies(List<Stack> stacks) {
    return Stock.on(stacks).articles().size() > 1;
  }

  List<Stack> run(Clock clock) {
    for (int idle = 0; idle < PATIENCE * stacks.size() && !clock.isTimeUp(); idle++) {
      idle = step() ? 0 : idle;
    }
    return stacks;
  }

  private boolean step() {
    Stack one = stacks.get(random.nextInt(stacks.size()));
    Stack other = stacks.get(random.nextInt(stacks.size()));
    List<Stack> before = Stream.of(one, other).distinct().toList();
    if (before.stream().anyMatch(stack -> stack.cartons().size() > MOST_CARTONS)) {
      return false;
    }
    List<Stock> stocks = before.stream().map(stack -> Stock.of(stack.cartons())).toList();
    if (stocks.size() == 2) {
      move(stocks.get(0), stocks.get(1));
      if (random.nextBoolean()) {
        move(stocks.get(1), stocks.get(0));
      }
    }
    double spare = before.stream().mapToDouble(Tidying::cost).sum() - 1e-9;
    List<Stack> after = new ArrayList<>();
    for (Stock stock : stocks) {
      Optional<Stack> built = stock.isEmpty() ? Optional.empty() : build(stock);
      if (built.isEmpty() && !stock.isEmpty()) {
        return false;
      }
      built.ifPresent(after::add);
    }
    if (after.stream().mapToDouble(Tidying::cost).sum() >= spare
        || !after.stream().allMatch(stack -> mixing.rules().allow(stack.cartons()))) {
      return false;
    }
    int place = stacks.indexOf(one);
    before.forEach(stacks::remove);
    stacks.addAll(Math.min(place, stacks.size()), after);
    return true;
  }

  /** Moves all of an article, or what makes no whole layer, or one layer, or a few cartons. */
  private void move(Stock from, Stock to) {
    List<Article> articles = from.articles();
    Article article = articles.get(random.nextInt(articles.size()));
    int count = from.count(article);
    int layer = Math.max(1, mixing.layers().size(article, room));
    int moved =
        switch (random.nextInt(4)) {
          case 0 -> count;
          case 1 -> count % layer == 0 ? count : count % layer;
          case 2 -> Math.min(count, layer);
          default -> 1 + random.nextInt(count);
        };
    from.add(article, -moved);
    to.add(article, moved);
  }

  /** Returns the tidiest pallet of some that hold the whole stock. */
  private Optional<Stack> build(Stock stock) {
    List<Stack> built = new ArrayList<>();
    for (int i = 0; i < ORDERS && stock.mayFit(room); i++) {
      Stock rest = stock.copy();
      Stack stack = new Stack(room, mixing.rules());
      mixing.pile(stack, rest, order(stock), random.nextBoolean(), random.nextBoolean());
      if (rest.isEmpty()) {
        built.add(stack);
      }
    }
    return built.stream().min(Comparator.comparingDouble(Tidying::cost));
  }

  private List<Article> order(Stock stock) {
    return stock.inStrayOrder(STRAY * random.nextDouble(), random.nextInt(3) == 0, random);
  }

  private static double cost(Stack stack) {
    return PALLET
        + stack.hollow()
        + TOP_HEAVY * stack.topHeavy()
        + ARTICLE * (double) stack.cartons().stream().map(Carton::article).distinct().count();
  }
}
