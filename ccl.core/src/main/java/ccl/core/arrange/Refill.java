package ccl.core.arrange;

import ccl.core.arrange.Style.Weight;
import ccl.core.bind.BoundCosts;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadView;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.PlaceFinder;
import ccl.core.flat.Spots;
import ccl.core.search.Clock;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the boxes that are out of a load back in, in blocks, each where it costs least. */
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

  /** Where a rule may want gaps, how often free-standing places are tried, which is slow. */
  private static final double FREE_STANDING = 0.5;

  /** The boxes of one item, from one position among those left up to another. */
  private record Run(int from, int to, int stop, float precedence) {}

  private static final Comparator<Run> IN_TURN =
      Comparator.comparingInt(Run::stop).thenComparingDouble(Run::precedence).reversed();

  private record Place(Grid grid, int x, int y, int z, double score, double cost) {}

  private final Boxes boxes;
  private final FastRandom random;
  private final FlatLoadView view;
  private final BoundCosts costs;
  private final Clock clock;
  private final InsertionWeights weights = new InsertionWeights();
  private final Spots spots = new Spots(true);
  private final PlaceFinder finder;
  private final double densest;
  private Style style;
  private boolean paced;

  // Of the boxes placed so far: their volume, and where the last begins.
  private double volume;
  private int end;

  /** The boxes that searches for places have had to look at. */
  long work;

  Refill(Boxes boxes, FastRandom random, FlatLoadView view, BoundCosts costs, Clock clock) {
    this.boxes = boxes;
    this.random = random;
    this.view = view;
    this.costs = costs;
    this.clock = clock;
    finder = new PlaceFinder(boxes, weights, random, spots);
    style = Style.draw(random);
    densest =
        Arrays.stream(boxes.cargo.kinds)
            .mapToDouble(kind -> kind.weight / kind.volume)
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  /** Builds a load on from the cab, at a pace that spreads it over the style's span. */
  boolean buildOn(FlatLoad load, Style style) {
    return run(load, style, null);
  }

  /** Fills a stretch that was cleared. */
  boolean fillIn(FlatLoad load, Style style, Stretch cleared) {
    return run(load, style, cleared);
  }

  /** Places every box that is out, or gives up with false. */
  private boolean run(FlatLoad load, Style style, @Nullable Stretch cleared) {
    begin(load, style, cleared == null);
    for (Run run : inTurn(load)) {
      int next = run.from;
      while (next < run.to) {
        Place place = clock.isTimeUp() ? null : bestPlace(load, next, run.to - next, cleared);
        if (place == null) {
          return false;
        }
        add(load, next, place);
        next += place.grid.boxes();
      }
    }
    load.leftCount = 0;
    return true;
  }

  private void begin(FlatLoad load, Style style, boolean paced) {
    this.style = style;
    this.paced = paced;
    weights.toTheCab(style.of(Weight.DEPTH) * (paced ? PACED_DEPTH : 1), style.of(Weight.SIDE));
    weights.height = style.of(Weight.HEIGHT);
    weights.contact = style.of(Weight.CONTACT);
    weights.noise = NOISE;
    weights.freeStanding = view.refusesFloor && random.chance(FREE_STANDING);
    view.forget();
    volume = 0;
    end = 0;
    for (int slot = load.first; slot < load.size; slot++) {
      volume += boxes.shapeOf(load.boxAt[slot]).kind.volume;
      end = Math.max(end, load.geo[FlatLoad.STRIDE * slot + FlatLoad.X]);
    }
  }

  /** Returns the items that are out, with later stops first. */
  private List<Run> inTurn(FlatLoad load) {
    int[] left = load.left;
    Arrays.sort(left, 0, load.leftCount);
    List<Run> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < load.leftCount; from = to) {
      while (to < load.leftCount && boxes.itemOf[left[to]] == boxes.itemOf[left[from]]) {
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
        + style.of(Weight.DISORDER) * random.next()
        + (shape.carriesItself ? CARRIER : 0);
  }

  /** Looks near where the boxes belong, and only then everywhere. */
  private @Nullable Place bestPlace(FlatLoad load, int from, int count, @Nullable Stretch cleared) {
    int width = boxes.hold.width();
    Stretch near;
    if (cleared == null) {
      near = new Stretch(Math.min(due(0), end) - (int) (BACK * width), Integer.MAX_VALUE);
    } else {
      int around = (int) (AROUND * width);
      near =
          random.chance(FAR)
              ? Stretch.ALL
              : new Stretch(
                  cleared.front() - around,
                  (int) Math.min(Integer.MAX_VALUE, (long) cleared.rear() + around));
    }
    Place place = bestPlaceWithin(load, from, count, near);
    if (near.equals(Stretch.ALL) || (place != null && (place.cost <= BAD || cleared == null))) {
      return place;
    }
    Place far = bestPlaceWithin(load, from, 1, Stretch.ALL);
    return place == null || (far != null && far.score < place.score) ? far : place;
  }

  /** Tries large blocks, and ever smaller ones until one has a good place. */
  private @Nullable Place bestPlaceWithin(FlatLoad load, int from, int count, Stretch stretch) {
    Boxes.Shape shape = boxes.shapeOf(load.left[from]);
    int poses = shape.poses.length;
    Place best = null;
    for (int most = count; most > 0 && (best == null || best.cost > GOOD); most /= 2) {
      int first = random.below(poses);
      for (int i = 0; i < poses && (i < POSES || (best == null && most == 1)); i++) {
        Grid grid = Grid.draw(random, boxes.hold, shape, (first + i) % poses, most);
        findSpots(load, boxes.kindOf[load.left[from]], grid, stretch);
        best = bestSpot(load, from, grid, best);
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
  private void findSpots(FlatLoad load, int kind, Grid grid, Stretch stretch) {
    Boxes.Shape block =
        boxes.shapes[kind].inBlock(grid.pose(), grid.deep(), grid.across(), grid.high());
    Pose size = block.poses[0];
    work += load.size;
    spots.clear();
    finder.lookBetween(stretch.front() - size.dx() / 2, stretch.rear());
    finder.find(load, kind, block);
    float length = boxes.hold.length();
    float forItsSize =
        weights.height * size.dz() / 2 / boxes.hold.height()
            - style.of(Weight.IN_BLOCKS) * (float) StrictMath.log(grid.boxes())
            - weights.depth(block) * (size.dx() - size.dx() / grid.deep()) / 2 / length;
    float ahead = paced ? style.of(Weight.AHEAD) / length : 0;
    float due = due(size.volume() / 2) - size.dx() / 2f;
    spots.add(x -> forItsSize + ahead * Math.max(0, x - due));
  }

  /** Returns the best of the spots that were found, if it beats a known place, and else that. */
  private @Nullable Place bestSpot(FlatLoad load, int from, Grid grid, @Nullable Place known) {
    int kind = boxes.kindOf[load.left[from]];
    int item = boxes.itemOf[load.left[from]];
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
      LiveLoad shown = view.show(load);
      int first = shown.size();
      grid.forEachBox(
          box,
          spots.x,
          spots.y,
          spots.z,
          (number, x, y, z) -> shown.push(kind, item, x, y, z, box.dx(), box.dy(), box.dz()));
      double cost = costs.ofBlock(shown, first, bar * grid.boxes()) / grid.boxes();
      if (cost < bar && view.allowsFrom(first)) {
        best = new Place(grid, spots.x, spots.y, spots.z, spots.cost + care * cost, cost);
      }
    }
    return best;
  }

  private void add(FlatLoad load, int from, Place place) {
    Boxes.Shape shape = boxes.shapeOf(load.left[from]);
    int pose = place.grid.pose();
    place.grid.forEachBox(
        shape.poses[pose],
        place.x,
        place.y,
        place.z,
        (number, x, y, z) -> load.add(load.left[from + number], pose, x, y, z));
    volume += place.grid.boxes() * shape.kind.volume;
    end = Math.max(end, place.x);
  }
}
