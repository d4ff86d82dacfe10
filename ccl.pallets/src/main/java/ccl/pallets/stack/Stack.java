package ccl.pallets.stack;

import ccl.pallets.layer.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The cartons on one pallet, each after those that it rests on. */
final class Stack {
  /** What {@link #restingHeight} says of a place where a carton cannot stand. */
  static final int NOWHERE = -1;

  /** Densities within this factor are alike. */
  private static final double ALIKE = 1.15;

  /**
   * A carton whose top may still be reached.
   *
   * @param bears the weight for each squared tick that it and all beneath it can still take
   * @param lightest the least density of it and all beneath it
   * @param free the area of its top on which nothing rests
   */
  record Top(Carton carton, double bears, double lightest, long free) {}

  final Room room;
  private final PalletRules rules;
  private final List<Carton> cartons = new ArrayList<>();
  private final List<Top> tops = new ArrayList<>();

  /** The top of the highest whole layer. Nothing more goes below it. */
  private int layered;

  private Rectangle outline;
  private int height;
  private double weight;
  private double volume;
  private double topHeavy;

  Stack(Room room, PalletRules rules) {
    this.room = room;
    this.rules = rules;
    outline = room.deck();
  }

  Stack copy() {
    Stack copy = new Stack(room, rules);
    copy.cartons.addAll(cartons);
    copy.tops.addAll(tops);
    copy.layered = layered;
    copy.outline = outline;
    copy.height = height;
    copy.weight = weight;
    copy.volume = volume;
    copy.topHeavy = topHeavy;
    return copy;
  }

  /** Returns a stack of its first cartons. */
  Stack first(int count) {
    Stack first = new Stack(room, rules);
    cartons.subList(0, count).forEach(first::add);
    return first;
  }

  List<Carton> cartons() {
    return Collections.unmodifiableList(cartons);
  }

  List<Top> tops() {
    return Collections.unmodifiableList(tops);
  }

  /** Returns the rectangle around the deck and the cartons. */
  Rectangle outline() {
    return outline;
  }

  int height() {
    return height;
  }

  double weight() {
    return weight;
  }

  /** Returns whether it is empty, or ends in a whole layer. */
  boolean endsInLayer() {
    return layered == height;
  }

  /** Returns the share of its room that it takes, by volume or by weight. */
  double fullness() {
    return Math.max(room.byVolume(volume), room.byWeight(weight));
  }

  /**
   * Returns the share of its room that cartons take which lie above lighter ones, each times the
   * logarithm of how much denser it is.
   */
  double topHeavy() {
    return room.byVolume(topHeavy);
  }

  /** Returns the share of its room that is empty below its highest carton. */
  double hollow() {
    return (double) height / room.height() - room.byVolume(volume);
  }

  /** Returns how many pallets some stacks need at least, if none is filled past a share. */
  static int needed(List<Stack> stacks, Room room, double fill) {
    double volume = stacks.stream().mapToDouble(stack -> stack.volume).sum();
    double weight = stacks.stream().mapToDouble(stack -> stack.weight).sum();
    // Cartons that overhang have more room than the deck's.
    double widest = stacks.stream().mapToLong(stack -> stack.outline.area()).max().orElse(1);
    return (int)
        Math.ceil(Math.max(volume / widest / room.height() / fill, room.byWeight(weight)) - 1e-9);
  }

  /** Returns how many more cartons it takes by weight and volume alone. */
  int takes(Article article) {
    double free = (double) outline.area() * room.height() - volume;
    return cartons.isEmpty()
        ? room.takes(article, 0)
        : Math.min(room.takes(article, weight), (int) (free / article.volume + 1e-9));
  }

  /** Returns where a carton comes to rest if it is lowered here, supported and crushing nothing. */
  int restingHeight(Article article, Rectangle base, int dz) {
    int z = layered;
    long contact = 0;
    boolean borne = true;
    double pressure = article.item.weight() / (double) base.area();
    for (Top top : tops) {
      long shared = top.carton.top() < z ? 0 : base.sharedArea(top.carton.base());
      if (shared > 0) {
        if (top.carton.top() > z) {
          z = top.carton.top();
          if (dz > room.height() - z) {
            return NOWHERE;
          }
          contact = 0;
          borne = true;
        }
        contact += shared;
        borne &=
            pressure <= top.bears
                && (!top.carton.article().fragile || (rules.fragileOnFragile && article.fragile));
      }
    }
    boolean stands = z == 0 || (borne && contact >= rules.support * (double) base.area());
    return stands && dz <= room.height() - z ? z : NOWHERE;
  }

  void add(Carton carton) {
    tops.add(cover(carton));
    count(carton);
  }

  /** Adds a whole layer on top of all. */
  void addLayer(Article article, List<Rectangle> bases, int dz) {
    List<Carton> layer = bases.stream().map(base -> new Carton(article, base, height, dz)).toList();
    List<Top> next = layer.stream().map(this::cover).toList();
    layer.forEach(this::count);
    tops.clear();
    tops.addAll(next);
    layered = height;
  }

  /** Takes a carton's base off the tops that it rests on, and returns its own. */
  private Top cover(Carton carton) {
    long area = carton.base().area();
    double bears = Double.POSITIVE_INFINITY;
    double density = carton.article().density();
    double lightest = density == 0 ? Double.POSITIVE_INFINITY : density;
    for (int i = tops.size() - 1; i >= 0; i--) {
      Top top = tops.get(i);
      long shared =
          top.carton.top() == carton.z() ? carton.base().sharedArea(top.carton.base()) : 0;
      if (shared > 0) {
        bears = Math.min(bears, top.bears);
        lightest = Math.min(lightest, top.lightest);
        if (shared == top.free) {
          tops.remove(i);
        } else {
          tops.set(i, new Top(top.carton, top.bears, top.lightest, top.free - shared));
        }
      }
    }
    topHeavy += carton.article().volume * Math.max(0, StrictMath.log(density / lightest / ALIKE));
    return new Top(
        carton,
        Math.min(carton.article().strength(area), bears - carton.weight() / (double) area),
        lightest,
        area);
  }

  private void count(Carton carton) {
    cartons.add(carton);
    outline = outline.around(carton.base());
    height = Math.max(height, carton.top());
    weight += carton.weight();
    volume += carton.article().volume;
  }

  /**
   * Returns as much of it as keeps the rules, and puts the other cartons back in stock.
   *
   * @param valid how many of its first cartons are known to keep them
   */
  Stack withinRules(int valid, Stock stock) {
    int kept = PalletRules.most(valid, cartons.size(), n -> rules.allow(cartons.subList(0, n)));
    cartons.subList(kept, cartons.size()).forEach(carton -> stock.add(carton.article(), 1));
    return kept == cartons.size() ? this : first(kept);
  }
}
