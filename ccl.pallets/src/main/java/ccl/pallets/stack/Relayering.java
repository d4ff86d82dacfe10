package ccl.pallets.stack;

import ccl.api.internal.search.Clock;
import ccl.pallets.layer.LayerSharing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Builds some pallets again as one fewer, by sharing out their layers anew. Thick and thin layers
 * together use the height that neither can alone, and heavy and light ones the weight.
 */
final class Relayering {
  /** With more kinds of layer, the pallets are too mixed for layers to matter. */
  private static final int MOST_KINDS = 48;

  /** So many orders of its layers are tried for one pallet. */
  private static final int MOST_ORDERS = 60;

  /** A sharing that cannot be built is sought again so many times, without what failed. */
  private static final int TRIES = 3;

  /** Whole layers of an article, or the one part of a layer that is left over. */
  private record Kind(Article article, int cartons, int count, boolean isPart) {}

  private final Layers layers;
  private final Mixing mixing;
  private final Room room;
  private final List<Stack> stacks;
  private final List<Kind> kinds = new ArrayList<>();
  private final Stock loose = new Stock();
  private int ordersLeft;

  /**
   * Takes the pallets, the emptiest last.
   *
   * @param partsAsLayers whether what is left over of an article gets a layer's height of its own,
   *     or is spread over the tops at the end
   */
  Relayering(List<Stack> stacks, Room room, Mixing mixing, boolean partsAsLayers) {
    this.stacks = stacks;
    this.room = room;
    this.mixing = mixing;
    layers = mixing.layers();
    Stock.on(stacks)
        .forEach(
            (article, count) -> {
              int size = layers.size(article, room);
              int rest = size == 0 ? count : count % size;
              if (rest < count) {
                kinds.add(new Kind(article, size, count / size, false));
              }
              if (rest > 0 && size > 0 && partsAsLayers) {
                kinds.add(new Kind(article, rest, 1, true));
              } else {
                loose.add(article, rest);
              }
            });
  }

  /** Returns the same cartons on fewer pallets, if it finds a way. */
  Optional<List<Stack>> run(Random random, Clock clock) {
    int pallets = stacks.size() - 1;
    double[] heights =
        kinds.stream()
            .mapToDouble(kind -> (double) layers.height(kind.article, room) / room.height())
            .toArray();
    double[] weights =
        kinds.stream()
            .mapToDouble(kind -> room.byWeight(kind.cartons * kind.article.item.weight()))
            .toArray();
    if (kinds.size() < 2
        || kinds.size() > MOST_KINDS
        || kinds.stream().filter(Kind::isPart).count() > pallets
        || IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i] * kinds.get(i).count)
                .sum()
            > pallets) {
      return Optional.empty();
    }
    boolean[][] clash = clashes();
    for (int i = 0; i < TRIES; i++) {
      Optional<int[][]> shares =
          new LayerSharing(heights, weights, clash).from(start(pallets), random, clock::isTimeUp);
      if (shares.isEmpty()) {
        break;
      }
      Optional<List<Stack>> built = build(shares.get(), clash);
      if (built.isPresent()) {
        Stock rest = loose.copy();
        List<Stack> topped = mixing.spread(rest, built.get());
        return rest.isEmpty()
            ? Optional.of(topped.stream().filter(stack -> !stack.cartons().isEmpty()).toList())
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Each pallet keeps its whole layers, and the others are dealt round. */
  private int[][] start(int pallets) {
    int[][] start = new int[pallets][kinds.size()];
    List<Stock> held = stacks.stream().map(stack -> Stock.of(stack.cartons())).toList();
    int next = 0;
    for (int k = 0; k < kinds.size(); k++) {
      Kind kind = kinds.get(k);
      int left = kind.count;
      for (int p = 0; p < pallets && !kind.isPart; p++) {
        start[p][k] = held.get(p).count(kind.article) / kind.cartons;
        left -= start[p][k];
      }
      for (; left > 0; left--) {
        start[pallets - 1 - next++ % pallets][k]++;
      }
    }
    return start;
  }

  private boolean[][] clashes() {
    boolean[][] clash = new boolean[kinds.size()][kinds.size()];
    for (int a = 0; a < kinds.size(); a++) {
      for (int b = 0; b < a; b++) {
        clash[a][b] = !carries(kinds.get(a), kinds.get(b)) && !carries(kinds.get(b), kinds.get(a));
      }
    }
    return clash;
  }

  private boolean carries(Kind lower, Kind upper) {
    Stack stack = new Stack(room, mixing.rules());
    return !lower.isPart && add(stack, lower, 1) && add(stack, upper, 1);
  }

  private boolean add(Stack stack, Kind kind, int count) {
    int cartons = count * kind.cartons;
    return cartons
        == (kind.isPart
            ? layers.addPart(stack, kind.article, cartons)
            : layers.addWhole(stack, kind.article, cartons));
  }

  /** Builds each pallet. Of one that fails, its first and last kind are taken to clash. */
  private Optional<List<Stack>> build(int[][] shares, boolean[][] clash) {
    List<Stack> built = new ArrayList<>();
    for (int[] share : shares) {
      List<Integer> here =
          IntStream.range(0, share.length)
              .filter(kind -> share[kind] > 0)
              .boxed()
              .sorted(Comparator.comparing(kind -> kinds.get(kind).isPart))
              .toList();
      ordersLeft = MOST_ORDERS;
      Optional<Stack> stack = stackUp(new Stack(room, mixing.rules()), here, share);
      stack.ifPresent(built::add);
      if (stack.isEmpty() && !here.isEmpty()) {
        int first = here.get(0);
        int last = here.get(here.size() - 1);
        clash[Math.max(first, last)][Math.min(first, last)] = true;
      }
    }
    return built.size() == shares.length ? Optional.of(built) : Optional.empty();
  }

  /** Tries the kinds in each order, the densest lowest first. */
  private Optional<Stack> stackUp(Stack stack, List<Integer> waiting, int[] share) {
    if (waiting.isEmpty()) {
      return Optional.of(stack).filter(whole -> mixing.rules().allow(whole.cartons()));
    }
    for (int kind : waiting) {
      Stack higher = stack.copy();
      if (ordersLeft-- > 0 && add(higher, kinds.get(kind), share[kind])) {
        Optional<Stack> whole =
            stackUp(higher, waiting.stream().filter(other -> other != kind).toList(), share);
        if (whole.isPresent()) {
          return whole;
        }
      }
    }
    return Optional.empty();
  }
}
