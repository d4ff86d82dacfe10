package ccl.pallets.stack;

import ccl.api.Leftover;
import ccl.pallets.stack.SolverPacking.Packed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The cartons that may share pallets, and the pallets that they are on so far. */
final class Consignment {
  /** So many orders of the articles are tried for the mixed pallets. */
  private static final int ORDERS = 16;

  /** How far such an order strays from the densest first: the spread of a factor's logarithm. */
  private static final double STRAY = 0.25;

  /** Of the emptiest pallets, so many are tried for spreading over the others. */
  private static final int SPREAD_TRIES = 4;

  /** Mixed cartons fill no pallet past this share, so fewer pallets are not sought beyond it. */
  private static final double TIGHTEST = 0.93;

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
  record Tools(PalletRules rules, Layers layers, Mixing mixing, SolverPacking packing) {}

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
    mixed = tools.mixing.build(stock, mixedRoom, stock.articles(), false);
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

  /** Returns whether the cartons might do with fewer pallets, or some have none. */
  boolean mayImprove() {
    return !refused.isEmpty() || couldBeFewer(mixed) || (topsUp() && couldBeFewer(stacks()));
  }

  private boolean couldBeFewer(List<Stack> stacks) {
    return stacks.size() > 1 && Stock.on(stacks).pallets(mixedRoom, TIGHTEST) < stacks.size();
  }

  /** A pallet that is topped up can carry no other. */
  private boolean topsUp() {
    return heights.lowShare() == 0;
  }

  /** Seeks fewer pallets, by ways that each leave them less orderly than the one before. */
  void improve(Allowance allowance, long seed) {
    mixInOtherOrders(allowance, new Random(seed));
    spreadEmptiest(false, allowance);
    List<Stack> fullBefore = full;
    List<Stack> mixedBefore = mixed;
    if (topsUp()) {
      spreadEmptiest(true, allowance);
    }
    int count = full.size() + mixed.size();
    if (refused.isEmpty() && !allowance.isOver()) {
      Stock stock = Stock.on(mixedBefore);
      if (mixedBefore.size() > 1
          && fullBefore.size() + stock.pallets(mixedRoom, TIGHTEST) < count) {
        Packed packed = tools.packing.pack(stock, mixedRoom, allowance.take(0.9));
        if (packed.left().isEmpty() && fullBefore.size() + packed.stacks().size() < count) {
          full = fullBefore;
          mixed = packed.stacks();
        }
      }
    } else if (!refused.isEmpty()) {
      Packed packed = tools.packing.pack(refused, mixedRoom, allowance.take(0.9));
      mixed = Stream.concat(mixed.stream(), packed.stacks().stream()).toList();
      left.addAll(packed.left());
      refused = new Stock();
    }
  }

  private void mixInOtherOrders(Allowance allowance, Random random) {
    Stock all = Stock.on(mixed);
    int least = all.pallets(mixedRoom, TIGHTEST);
    for (int i = 0; i < ORDERS && mixed.size() > Math.max(1, least) && !allowance.isOver(); i++) {
      Map<Article, Double> rank = new HashMap<>();
      for (Article article : all.articles()) {
        // Every other order puts large cartons low, which leaves fewer gaps.
        double size = i % 2 == 0 ? 1 : Math.cbrt(article.volume);
        double stray = i < 2 ? 1 : Math.exp(STRAY * random.nextGaussian());
        rank.put(article, (article.density() == 0 ? 1e-30 : article.density()) * size * stray);
      }
      Stock stock = all.copy();
      List<Article> order =
          all.articles().stream()
              .sorted(Comparator.comparingDouble(article -> -rank.getOrDefault(article, 0.0)))
              .toList();
      List<Stack> other = tools.mixing.build(stock, mixedRoom, order, true);
      if (stock.isEmpty() && other.size() < mixed.size()) {
        mixed = other;
      }
    }
  }

  /** Does away with one pallet after another, for as long as its cartons find room on the rest. */
  private void spreadEmptiest(boolean overFull, Allowance allowance) {
    boolean gained = true;
    while (gained) {
      gained = false;
      List<Stack> all = overFull ? stacks() : mixed;
      for (Stack emptiest :
          all.stream()
              .distinct()
              .sorted(Comparator.comparingDouble(Stack::fullness))
              .limit(SPREAD_TRIES)
              .toList()) {
        if (!gained && !allowance.isOver() && Stock.on(all).pallets(mixedRoom, 1) < all.size()) {
          gained = spread(emptiest, overFull);
        }
      }
    }
  }

  private boolean spread(Stack emptied, boolean overFull) {
    List<Stack> otherMixed = new ArrayList<>(mixed);
    List<Stack> otherFull = new ArrayList<>(full);
    if (!otherMixed.remove(emptied)) {
      otherFull.remove(emptied);
    }
    Stock stock = Stock.of(emptied.cartons());
    otherMixed = tools.mixing.spread(stock, otherMixed);
    if (overFull) {
      otherFull = tools.mixing.spread(stock, otherFull);
    }
    if (stock.isEmpty()) {
      mixed = otherMixed;
      full = otherFull;
    }
    return stock.isEmpty();
  }

  List<Stack> stacks() {
    return Stream.concat(full.stream(), mixed.stream()).toList();
  }

  List<Leftover> left() {
    return left;
  }
}
