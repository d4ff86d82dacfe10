package ccl.core.arrange;

import ccl.core.arrange.Style.Weight;
import ccl.core.bind.BoundCosts;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.Dice;
import ccl.core.flat.Scout;
import ccl.core.flat.Spots;
import ccl.core.flat.Stow;
import ccl.core.flat.StowView;
import ccl.core.flat.Taste;
import ccl.core.search.Clock;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the boxes that are out of a stow back in, in blocks, each where it costs least. */
final class Refill {
  /** The most places of one block whose cost is asked for, and that while the rules refuse all. */
  private static final int PLACES = 10;

  private static final int PLACES_IF_REFUSED = 40;

  /** The most poses that are tried for one block, unless none of them has a place. */
  private static final int POSES = 3;

  /** With a block that costs less than this for each box, no smaller one is tried. */
  private static final float GOOD = 0.15f;

  /** With one that costs more than this, a place is looked for everywhere. */
  private static final float BAD = 1.5f;

  /** The share of its depth weight that draws a paced load toward the cab. */
  private static final float PACED_DEPTH = 0.4f;

  // How far places are looked for, in widths of the container: around the stretch that was cleared,
  // and ahead of the end of a paced load. Further finds better places, and slows each block.
  private static final float AROUND = 0.35f;
  private static final float BACK = 1;

  /** How often a block is tried everywhere. */
  private static final double FAR = 0.05;

  /** How much earlier a box goes in that others can stand on. */
  private static final float CARRIER = 0.5f;

  private static final float NOISE = 0.03f;

  /** The boxes of one item, from one position among those left up to another. */
  private record Run(int from, int to, int stop, float precedence) {}

  private static final Comparator<Run> IN_TURN =
      Comparator.comparingInt(Run::stop).thenComparingDouble(Run::precedence).reversed();

  private record Place(Grid grid, int x, int y, int z, double score, double cost) {}

  private final Boxes boxes;
  private final Dice dice;
  private final StowView view;
  private final BoundCosts costs;
  private final Clock clock;
  private final Taste taste = new Taste();
  private final Spots spots = new Spots(true);
  private final Scout scout;
  private final double densest;
  private Style style;
  private boolean paced;

  // Of the boxes placed so far: their volume, and where the last begins.
  private double volume;
  private int end;

  /** The boxes that searches for places have had to look at. */
  long work;

  Refill(Boxes boxes, Dice dice, StowView view, BoundCosts costs, Clock clock) {
    this.boxes = boxes;
    this.dice = dice;
    this.view = view;
    this.costs = costs;
    this.clock = clock;
    scout = new Scout(boxes, taste, dice, spots);
    style = Style.draw(dice);
    densest =
        Arrays.stream(boxes.cargo.kinds)
            .mapToDouble(kind -> kind.weight / kind.volume)
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  /** Builds a load on from the cab, at a pace that spreads it over the style's span. */
  boolean buildOn(Stow stow, Style style) {
    return run(stow, style, null);
  }

  /** Fills a stretch that was cleared. */
  boolean fillIn(Stow stow, Style style, Stretch cleared) {
    return run(stow, style, cleared);
  }

  /** Places every box that is out, or gives up with false. */
  private boolean run(Stow stow, Style style, @Nullable Stretch cleared) {
    begin(stow, style, cleared == null);
    for (Run run : inTurn(stow)) {
      int next = run.from;
      while (next < run.to) {
        Place place = clock.isTimeUp() ? null : bestPlace(stow, next, run.to - next, cleared);
        if (place == null) {
          return false;
        }
        add(stow, next, place);
        next += place.grid.boxes();
      }
    }
    stow.leftCount = 0;
    return true;
  }

  private void begin(Stow stow, Style style, boolean paced) {
    this.style = style;
    this.paced = paced;
    taste.toTheCab(style.of(Weight.DEPTH) * (paced ? PACED_DEPTH : 1), style.of(Weight.SIDE));
    taste.height = style.of(Weight.HEIGHT);
    taste.contact = style.of(Weight.CONTACT);
    taste.noise = NOISE;
    taste.roams = view.refusesFloor && dice.chance(0.5);
    view.forget();
    volume = 0;
    end = 0;
    for (int slot = stow.first; slot < stow.size; slot++) {
      volume += boxes.shapeOf(stow.boxAt[slot]).kind.volume;
      end = Math.max(end, stow.geo[Stow.STRIDE * slot + Stow.X]);
    }
  }

  /** Returns the items that are out, with later stops first. */
  private List<Run> inTurn(Stow stow) {
    int[] left = stow.left;
    Arrays.sort(left, 0, stow.leftCount);
    List<Run> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < stow.leftCount; from = to) {
      while (to < stow.leftCount && boxes.itemOf[left[to]] == boxes.itemOf[left[from]]) {
        to++;
      }
      Boxes.Shape shape = boxes.shapeOf(left[from]);
      runs.add(new Run(from, to, shape.kind.stop, precedence(shape)));
    }
    runs.sort(IN_TURN);
    return runs;
  }

  private float precedence(Boxes.Shape shape) {
    return style.of(Weight.DENSE)
            * (float) Math.sqrt(shape.kind.weight / shape.kind.volume / densest)
        + style.of(Weight.WIDE) * shape.spread
        + style.of(Weight.TALL) * shape.kind.least(2) / boxes.hold.height()
        + style.of(Weight.DISORDER) * dice.next()
        + (shape.carriesItself ? CARRIER : 0);
  }

  /** Looks near where the boxes belong, and only then everywhere. */
  private @Nullable Place bestPlace(Stow stow, int from, int count, @Nullable Stretch cleared) {
    int width = boxes.hold.width();
    Stretch near;
    if (cleared == null) {
      near = new Stretch(Math.min(due(0), end) - (int) (BACK * width), Integer.MAX_VALUE);
    } else {
      int around = (int) (AROUND * width);
      near =
          dice.chance(FAR)
              ? Stretch.ALL
              : new Stretch(
                  cleared.front() - around,
                  (int) Math.min(Integer.MAX_VALUE, (long) cleared.rear() + around));
    }
    Place place = bestPlaceWithin(stow, from, count, near);
    if (near.equals(Stretch.ALL) || (place != null && (place.cost <= BAD || cleared == null))) {
      return place;
    }
    Place far = bestPlaceWithin(stow, from, 1, Stretch.ALL);
    return place == null || (far != null && far.score < place.score) ? far : place;
  }

  /** Tries large blocks, and ever smaller ones until one has a good place. */
  private @Nullable Place bestPlaceWithin(Stow stow, int from, int count, Stretch stretch) {
    Boxes.Shape shape = boxes.shapeOf(stow.left[from]);
    int poses = shape.poses.length;
    Place best = null;
    for (int most = count; most > 0 && (best == null || best.cost > GOOD); most /= 2) {
      int first = dice.below(poses);
      for (int i = 0; i < poses && (i < POSES || (best == null && most == 1)); i++) {
        Grid grid = Grid.draw(dice, boxes.hold, shape, (first + i) % poses, most);
        findSpots(stow, boxes.kindOf[stow.left[from]], grid, stretch);
        best = bestSpot(stow, from, grid, best);
      }
    }
    return best;
  }

  /** Returns how far along a paced load should be, with some more volume. */
  private int due(double more) {
    return (int)
        ((double) style.of(Weight.SPAN)
            * boxes.hold.length()
            * (volume + more)
            / boxes.cargo.volume);
  }

  /** Finds a block's places, ranked by geometry so that blocks of any size can be compared. */
  private void findSpots(Stow stow, int kind, Grid grid, Stretch stretch) {
    Boxes.Shape block =
        boxes.shapes[kind].inBlock(grid.pose(), grid.deep(), grid.across(), grid.high());
    Pose size = block.poses[0];
    work += stow.size;
    spots.clear();
    scout.lookBetween(stretch.front() - size.dx() / 2, stretch.rear());
    scout.find(stow, kind, block);
    float length = boxes.hold.length();
    float forItsSize =
        taste.height * size.dz() / 2 / boxes.hold.height()
            - style.of(Weight.IN_BLOCKS) * (float) StrictMath.log(grid.boxes())
            - taste.depth(block) * (size.dx() - size.dx() / grid.deep()) / 2 / length;
    float ahead = paced ? style.of(Weight.AHEAD) / length : 0;
    float due = due(size.volume() / 2) - size.dx() / 2f;
    spots.add(x -> forItsSize + ahead * Math.max(0, x - due));
  }

  /** Returns the best of the spots that were found, if it beats a known place, and else that. */
  private @Nullable Place bestSpot(Stow stow, int from, Grid grid, @Nullable Place known) {
    int kind = boxes.kindOf[stow.left[from]];
    int item = boxes.itemOf[stow.left[from]];
    Pose box = boxes.shapes[kind].poses[grid.pose()];
    float care = style.of(Weight.CARE);
    Place best = known;
    for (int tries = 0;
        tries < (best == null ? PLACES_IF_REFUSED : PLACES) && spots.take();
        tries++) {
      double bar = best == null ? Double.POSITIVE_INFINITY : (best.score - spots.cost) / care;
      if (bar <= 0) {
        break; // No cost is below 0, and the spots that follow rank lower still.
      }
      LiveLoad load = view.show(stow);
      int first = load.size();
      grid.forEachBox(
          box,
          spots.x,
          spots.y,
          spots.z,
          (number, x, y, z) -> load.push(kind, item, x, y, z, box.dx(), box.dy(), box.dz()));
      double cost = costs.ofBlock(load, first, bar * grid.boxes()) / grid.boxes();
      if (cost < bar && view.allowsFrom(first)) {
        best = new Place(grid, spots.x, spots.y, spots.z, spots.cost + care * cost, cost);
      }
    }
    return best;
  }

  private void add(Stow stow, int from, Place place) {
    Boxes.Shape shape = boxes.shapeOf(stow.left[from]);
    int pose = place.grid.pose();
    place.grid.forEachBox(
        shape.poses[pose],
        place.x,
        place.y,
        place.z,
        (number, x, y, z) -> stow.add(stow.left[from + number], pose, x, y, z));
    volume += place.grid.boxes() * shape.kind.volume;
    end = Math.max(end, place.x);
  }
}
