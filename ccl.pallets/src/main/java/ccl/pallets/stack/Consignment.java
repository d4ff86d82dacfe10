package ccl.pallets.stack;

import ccl.api.Leftover;
import ccl.api.internal.search.Clock;
import ccl.pallets.stack.SolverPacking.Packed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The cartons that may share pallets, and the pallets that they are on so far. */
final class Consignment {
  /** The share of the budget for the cartons that only the solver finds a place for. */
  private static final double FOR_REFUSED = 0.6;

  /** What seeking fewer pallets must leave for tidying: a share, up to a time. */
  private static final double FOR_TIDYING = 0.4;

  private static final Duration ENOUGH_TO_TIDY = Duration.ofMillis(350);

  private final Tools tools;
  private final Heights heights;
  private final Room mixedRoom;

  /** The full pallets of one article, which may have been topped up since. */
  private List<Stack> full = new ArrayList<>();

  private List<Stack> mixed = new ArrayList<>();

  /** The cartons for which {@link Mixing} found no pallet. */
  private Stock refused = new Stock();

  private final List<Leftover> left = new ArrayList<>();

  /** What the consignments of an order share. */
  record Tools(Layers layers, Mixing mixing, SolverPacking packing) {}

  /** Builds the first pallets, however long that takes. */
  Consignment(List<Article> articles, Heights heights, Tools tools) {
    this.tools = tools;
    this.heights = heights;
    Room tall = Room.on(heights.tall());
    Stock stock = new Stock();
    articles.forEach(article -> stock.add(article, article.item.quantity()));
    for (Article article : stock.articles()) {
      Optional<String> misfit = misfit(article, tall);
      if (misfit.isPresent()) {
        left.add(new Leftover(article.item.id(), stock.count(article), misfit.get()));
        stock.add(article, -stock.count(article));
      } else {
        takeFullPallets(article, stock, tall);
      }
    }
    Room low = Room.on(heights.low());
    boolean allLow = stock.articles().stream().allMatch(article -> misfit(article, low).isEmpty());
    mixedRoom = heights.mixedLow() && allLow ? low : tall;
    mixed = tools.mixing.build(stock, mixedRoom);
    refused = stock;
  }

  private Optional<String> misfit(Article article, Room room) {
    if (room.takes(article, 0) == 0) {
      return Optional.of("one box alone is heavier than the pallet may carry");
    }
    boolean fits =
        article.turnedPoses().stream()
            .anyMatch(
                pose ->
                    pose.dx() <= room.deck().dx()
                        && pose.dy() <= room.deck().dy()
                        && pose.dz() <= room.height());
    return fits || tools.layers.hasRoomFor(article, room)
        ? Optional.empty()
        : Optional.of(
            "it is larger than the room on the pallet in every orientation that it allows");
  }

  private void takeFullPallets(Article article, Stock stock, Room tall) {
    Optional<Stack> high = tools.layers.fullPallet(article, tall);
    // Nested cylinders get pallets of their own for as long as they beat square layers.
    for (int square = high.map(one -> one.cartons().size()).orElse(0);
        article.item.isCylinder() && square > 0 && stock.count(article) > square; ) {
      Stack nested = tools.packing.nested(article, stock.count(article), tall);
      if (nested.cartons().size() <= square) {
        break;
      }
      take(nested, stock.count(article) / nested.cartons().size(), stock);
    }
    Optional<Stack> low =
        heights.lowShare() == 0
            ? Optional.empty()
            : tools
                .layers
                .fullPallet(article, Room.on(heights.low()))
                .filter(one -> savesFloor(one, high));
    low.ifPresent(
        one -> {
          int count = (int) (heights.lowShare() * stock.count(article)) / one.cartons().size();
          take(one, heights.lowShare() == 1 ? count : count - count % heights.stacked(), stock);
        });
    high.ifPresent(one -> take(one, stock.count(article) / one.cartons().size(), stock));
  }

  private boolean savesFloor(Stack low, Optional<Stack> high) {
    double above = (heights.stacked() - 1) * (low.weight() + heights.low().tare());
    return heights.stacked() * low.cartons().size()
            > high.map(one -> one.cartons().size()).orElse(0)
        && TopLoad.of(low) >= above;
  }

  private void take(Stack one, int count, Stock stock) {
    for (int i = 0; i < count; i++) {
      full.add(one);
    }
    stock.add(one.cartons().get(0).article(), -count * one.cartons().size());
  }

  /** Returns whether the cartons might do with fewer or tidier pallets, or some have none. */
  boolean mayImprove() {
    return !refused.isEmpty() || fewer().isPossible() || Tidying.applies(mixed);
  }

  private FewerPallets fewer() {
    // A pallet that is topped up or broken up may carry no other.
    return new FewerPallets(tools, mixedRoom, heights.lowShare() == 0 ? full : List.of(), mixed);
  }

  /** Finds a pallet for each carton that has none, seeks fewer, and tidies them. */
  void improve(Clock clock, long seed) {
    if (!refused.isEmpty()) {
      Packed packed = tools.packing.pack(refused, mixedRoom, clock.take(FOR_REFUSED));
      mixed = Stream.concat(mixed.stream(), packed.stacks().stream()).toList();
      left.addAll(packed.left());
      refused = new Stock();
    }
    FewerPallets fewer = fewer();
    Random random = new Random(seed);
    double enough = (double) ENOUGH_TO_TIDY.toNanos() / Math.max(1, clock.nanosLeft());
    fewer.run(new Clock(clock.take(1 - Math.min(FOR_TIDYING, enough))), random);
    mixed = fewer.mixed();
    if (Tidying.applies(mixed)) {
      mixed = new Tidying(tools.mixing, mixedRoom, random, mixed).run(clock);
    }
    full = heights.lowShare() == 0 ? fewer.full() : full;
  }

  List<Stack> stacks() {
    return Stream.concat(full.stream(), mixed.stream()).toList();
  }

  List<Leftover> left() {
    return left;
  }
}
