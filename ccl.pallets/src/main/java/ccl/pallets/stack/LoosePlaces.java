package ccl.pallets.stack;

import ccl.pallets.layer.Rectangle;
import ccl.pallets.stack.Article.Pose;
import ccl.pallets.stack.Stack.Top;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Sets cartons of one article on a stack one by one, each in the lowest place and there in the
 * snuggest. The top thus stays as level as the cartons allow.
 */
final class LoosePlaces {
  /** A neighbour of the same height counts so many times, as the two then make a wider top. */
  private static final int LEVEL_NEIGHBOUR = 2;

  private record Place(Rectangle base, int dz) {}

  private final Stack stack;
  private final Article article;
  private final List<Pose> poses;

  /** The places where a carton stands, with their heights. */
  private final Map<Place, Integer> open = new LinkedHashMap<>();

  private final Set<Place> tried = new HashSet<>();

  private LoosePlaces(Stack stack, Article article) {
    this.stack = stack;
    this.article = article;
    // Of equal places the first is taken, so the pose that tiles the deck best comes first.
    Rectangle deck = stack.room.deck();
    poses =
        article.turnedPoses().stream()
            .sorted(
                Comparator.comparingLong(
                    pose ->
                        -(long) (deck.dx() - deck.dx() % pose.dx())
                            * (deck.dy() - deck.dy() % pose.dy())))
            .toList();
  }

  /** Adds up to so many cartons, and returns how many found a place. */
  static int add(Stack stack, Article article, int count) {
    int wanted = Math.min(count, stack.takes(article));
    if (wanted <= 0) {
      return 0;
    }
    LoosePlaces places = new LoosePlaces(stack, article);
    places.tryCorners(stack.room.deck());
    List.copyOf(stack.tops()).forEach(top -> places.tryAround(top.carton()));
    int added = 0;
    while (added < wanted && !places.open.isEmpty()) {
      places.take(places.best());
      added++;
    }
    return added;
  }

  private void tryCorners(Rectangle area) {
    for (Pose pose : poses) {
      for (int x : new int[] {area.x(), area.endX() - pose.dx()}) {
        for (int y : new int[] {area.y(), area.endY() - pose.dy()}) {
          tryAt(x, y, pose);
        }
      }
    }
  }

  /** Tries the places on a carton's corners, and beside it in line with its sides. */
  private void tryAround(Carton carton) {
    Rectangle area = carton.base();
    tryCorners(area);
    for (Pose pose : poses) {
      for (int y : new int[] {area.y(), area.endY() - pose.dy()}) {
        tryAt(area.endX(), y, pose);
        tryAt(area.x() - pose.dx(), y, pose);
      }
      for (int x : new int[] {area.x(), area.endX() - pose.dx()}) {
        tryAt(x, area.endY(), pose);
        tryAt(x, area.y() - pose.dy(), pose);
      }
    }
  }

  private void tryAt(int x, int y, Pose pose) {
    Place place = new Place(new Rectangle(x, y, pose.dx(), pose.dy()), pose.dz());
    if (stack.outline().holds(place.base) && tried.add(place)) {
      int z = stack.restingHeight(article, place.base, place.dz);
      if (z > 0 || (z == 0 && stack.room.deck().holds(place.base))) {
        open.put(place, z);
      }
    }
  }

  private Carton best() {
    int lowest = open.values().stream().min(Comparator.naturalOrder()).orElseThrow();
    Carton best = null;
    double snuggest = -1;
    for (Map.Entry<Place, Integer> place : open.entrySet()) {
      if (place.getValue() == lowest) {
        Carton carton = new Carton(article, place.getKey().base, lowest, place.getKey().dz);
        double snugness = snugness(carton);
        if (snugness > snuggest) {
          best = carton;
          snuggest = snugness;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Returns the share of a carton's outline that meets the pallet's edge or a neighbour. */
  private double snugness(Carton carton) {
    Rectangle base = carton.base();
    Rectangle edge = stack.outline();
    double touching =
        (base.x() == edge.x() || base.endX() == edge.endX() ? base.dy() : 0.0)
            + (base.y() == edge.y() || base.endY() == edge.endY() ? base.dx() : 0.0);
    for (Top top : stack.tops()) {
      Carton other = top.carton();
      if (other.top() > carton.z()) {
        int alongX = base.sharedX(other.base());
        int alongY = base.sharedY(other.base());
        if (Math.min(alongX, alongY) == 0) {
          touching +=
              (double) (alongX + alongY) * (other.top() == carton.top() ? LEVEL_NEIGHBOUR : 1);
        }
      }
    }
    return touching / ((double) base.dx() + base.dy());
  }

  private void take(Carton carton) {
    stack.add(carton);
    open.keySet().removeIf(place -> place.base.sharedArea(carton.base()) > 0);
    tried.removeIf(place -> place.base.sharedArea(carton.base()) > 0);
    tryAround(carton);
    for (Top top : stack.tops()) {
      // A top that it joins may now carry a carton that neither could alone.
      if (top.carton().top() == carton.top()
          && Math.min(
                  top.carton().base().sharedX(carton.base()),
                  top.carton().base().sharedY(carton.base()))
              == 0) {
        tryCorners(top.carton().base());
      }
    }
  }
}
