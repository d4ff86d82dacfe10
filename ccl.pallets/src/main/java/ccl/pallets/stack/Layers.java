package ccl.pallets.stack;

import ccl.pallets.layer.LayerPattern;
import ccl.pallets.layer.Rectangle;
import ccl.pallets.stack.Article.Pose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays the cartons of one article in layers, and keeps the patterns that it has found. */
final class Layers {
  /** A carton overhangs by at most its shorter side over this, so a corner one stays on deck. */
  private static final int SIDE_OVER_OVERHANG = 4;

  /** A pattern, and the height of its cartons. */
  private record Layout(LayerPattern pattern, int dz) {}

  private record Base(int dx, int dy, boolean turns) {}

  private record ArticleIn(Article article, Room room) {}

  private final PalletRules rules;
  private final Map<Base, LayerPattern> patterns = new HashMap<>();
  private final Map<ArticleIn, Optional<Stack>> full = new HashMap<>();

  Layers(PalletRules rules) {
    this.rules = rules;
  }

  private LayerPattern pattern(Article article, Pose pose, Room room) {
    return patterns.computeIfAbsent(
        new Base(pose.dx(), pose.dy(), article.item.turn()),
        base -> {
          int overhang = Math.min(room.overhang(), Math.min(base.dx, base.dy) / SIDE_OVER_OVERHANG);
          LayerPattern within =
              LayerPattern.of(room.deck(), base.dx, base.dy, base.turns, rules.support);
          LayerPattern over =
              overhang == 0
                  ? within
                  : LayerPattern.of(
                      room.deck().grown(overhang), base.dx, base.dy, base.turns, rules.support);
          return over.size() > within.size() ? over : within;
        });
  }

  /** Returns the layout that puts most cartons on a pallet. */
  private Layout layout(Article article, Room room) {
    Layout best = null;
    long most = -1;
    for (Pose pose : article.poses) {
      LayerPattern pattern = pattern(article, pose, room);
      long count =
          Math.min((long) pattern.size() * (room.height() / pose.dz()), room.takes(article, 0));
      if (best == null || count > most) {
        best = new Layout(pattern, pose.dz());
        most = count;
      }
    }
    return Optional.ofNullable(best).orElseThrow();
  }

  /** Returns whether a layer of its cartons has room on the pallet, perhaps with the overhang. */
  boolean hasRoomFor(Article article, Room room) {
    Layout layout = layout(article, room);
    return layout.pattern.size() > 0 && layout.dz <= room.height();
  }

  /**
   * Returns a full pallet of one article, if there are enough cartons for one and the rules allow
   * it. It is shared, and must not be changed.
   */
  Optional<Stack> fullPallet(Article article, Room room) {
    return full.computeIfAbsent(new ArticleIn(article, room), any -> findFull(article, room));
  }

  private Optional<Stack> findFull(Article article, Room room) {
    Layout layout = layout(article, room);
    int inLayer = Math.min(layout.pattern.size(), room.takes(article, 0));
    if (inLayer == 0 || inLayer > article.item.quantity() || layout.dz > room.height()) {
      return Optional.empty();
    }
    // One more than the order has tells that it has no full pallet.
    int limit =
        Math.min(
            Math.min(room.height() / layout.dz, room.takes(article, 0) / inLayer),
            article.item.quantity() / inLayer + 1);
    Stack best = highest(article, room, layout, inLayer, limit);
    if (best.cartons().size() < limit * inLayer) {
      Layout columns = new Layout(layout.pattern.inColumns(), layout.dz);
      Stack other = highest(article, room, columns, inLayer, limit);
      best = other.cartons().size() > best.cartons().size() ? other : best;
    }
    int count = best.cartons().size();
    return count == 0 || count > article.item.quantity() ? Optional.empty() : Optional.of(best);
  }

  private Stack highest(Article article, Room room, Layout layout, int inLayer, int limit) {
    int layers =
        PalletRules.most(
            0, limit, n -> rules.allow(stack(article, room, layout, inLayer, n).cartons()));
    return stack(article, room, layout, inLayer, layers);
  }

  private Stack stack(Article article, Room room, Layout layout, int inLayer, int layers) {
    Stack stack = new Stack(room, rules);
    for (int i = 0; i < layers; i++) {
      stack.addLayer(article, layout.pattern.layer(i).subList(0, inLayer), layout.dz);
    }
    return stack;
  }

  /** Returns the cartons in a layer; 0 if they lie in none. */
  int size(Article article, Room room) {
    return layout(article, room).pattern.size();
  }

  int height(Article article, Room room) {
    return layout(article, room).dz;
  }

  /** Returns how many of some cartons make whole layers. */
  int inWholeLayers(Article article, Room room, int count) {
    int size = size(article, room);
    return size == 0 ? 0 : count / size * size;
  }

  /** Adds as many whole layers as the stack takes, and returns their cartons' number. */
  int addWhole(Stack stack, Article article, int count) {
    Layout layout = layout(article, stack.room);
    int size = layout.pattern.size();
    int added = 0;
    while (size > 0
        && stack.endsInLayer()
        && Math.min(count - added, stack.takes(article)) >= size) {
      Optional<List<Rectangle>> next =
          nextLayers(stack, layout).stream()
              .filter(layer -> layer.stream().allMatch(base -> rests(stack, article, base, layout)))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      stack.addLayer(article, next.get(), layout.dz);
      added += size;
    }
    return added;
  }

  /** Begins a further layer, if the stack ends in a whole one and all the cartons stand there. */
  int addPart(Stack stack, Article article, int count) {
    Layout layout = layout(article, stack.room);
    int wanted = Math.min(Math.min(count, layout.pattern.size()), stack.takes(article));
    if (!stack.endsInLayer() || wanted <= 0) {
      return 0;
    }
    int z = stack.height();
    for (List<Rectangle> layer : nextLayers(stack, layout)) {
      List<Rectangle> bases =
          layer.stream().filter(base -> rests(stack, article, base, layout)).limit(wanted).toList();
      if (bases.size() == wanted) {
        bases.forEach(base -> stack.add(new Carton(article, base, z, layout.dz)));
        return wanted;
      }
    }
    return 0;
  }

  /** Returns the two layers of a layout, with the one first that would bond with the top. */
  private static List<List<Rectangle>> nextLayers(Stack stack, Layout layout) {
    LayerPattern pattern = layout.pattern;
    boolean firstIsTop =
        stack.tops().stream().map(top -> top.carton().base()).toList().equals(pattern.first());
    return firstIsTop
        ? List.of(pattern.second(), pattern.first())
        : List.of(pattern.first(), pattern.second());
  }

  private static boolean rests(Stack stack, Article article, Rectangle base, Layout layout) {
    return stack.restingHeight(article, base, layout.dz) == stack.height();
  }
}
