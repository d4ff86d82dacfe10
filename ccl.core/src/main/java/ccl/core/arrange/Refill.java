package ccl.core.arrange;

import ccl.api.internal.search.Clock;
import ccl.core.arrange.Style.Weight;
import ccl.core.arrange.Tuning.Inserting;
import ccl.core.bind.BoundCosts;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.flat.FlatLoad;
import ccl.core.flat.FlatLoadView;
import ccl.core.flat.InsertionWeights;
import ccl.core.flat.PlaceFinder;
import ccl.core.flat.Spots;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the boxes that are out of a load back in, in blocks, each where it costs least. */
final class Refill {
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
  private final Style style = new Style();

  /** The boxes that searches for places have had to look at. */
  long work;

  Refill(Boxes boxes, FastRandom random, FlatLoadView view, BoundCosts costs, Clock clock) {
    this.boxes = boxes;
    this.random = random;
    this.view = view;
    this.costs = costs;
    this.clock = clock;
    finder = new PlaceFinder(boxes, weights, random, spots);
    densest =
        Arrays.stream(boxes.cargo.kinds)
            .mapToDouble(kind -> kind.weight / kind.volume)
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  /** Places every box that is out, near a stretch that was cleared, or gives up with false. */
  boolean fillIn(FlatLoad load, Stretch cleared) {
    drawStyle();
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

  private void drawStyle() {
    style.draw(random);
    weights.toTheCab(style.of(Weight.DEPTH), style.of(Weight.SIDE));
    weights.height = style.of(Weight.HEIGHT);
    weights.contact = style.of(Weight.CONTACT);
    weights.noise = Inserting.NOISE;
    weights.freeStanding = view.refusesFloor && random.chance(Inserting.FREE_STANDING);
    view.forget();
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
        + (shape.carriesItself ? Inserting.CARRIER : 0);
  }

  /** Looks near where the boxes belong, and only then everywhere. */
  private @Nullable Place bestPlace(FlatLoad load, int from, int count, Stretch cleared) {
    int around = (int) (Inserting.AROUND * boxes.hold.width());
    Stretch near =
        random.chance(Inserting.FAR)
            ? Stretch.ALL
            : new Stretch(
                cleared.front() - around,
                (int) Math.min(Integer.MAX_VALUE, (long) cleared.rear() + around));
    Place place = bestPlaceWithin(load, from, count, near);
    if (near.equals(Stretch.ALL) || (place != null && place.cost <= Inserting.BAD)) {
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
    for (int most = count; most > 0 && (best == null || best.cost > Inserting.GOOD); most /= 2) {
      int first = random.below(poses);
      for (int i = 0; i < poses && (i < Inserting.POSES || (best == null && most == 1)); i++) {
        Grid grid = Grid.draw(random, boxes.hold, shape, (first + i) % poses, most);
        findSpots(load, boxes.kindOf[load.left[from]], grid, stretch);
        best = bestSpot(load, from, grid, best);
      }
    }
    return best;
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
    spots.surcharge(forItsSize);
  }

  /** Returns the best of the spots that were found, if it beats a known place, and else that. */
  private @Nullable Place bestSpot(FlatLoad load, int from, Grid grid, @Nullable Place known) {
    int kind = boxes.kindOf[load.left[from]];
    int item = boxes.itemOf[load.left[from]];
    Pose box = boxes.shapes[kind].poses[grid.pose()];
    float care = style.of(Weight.CARE);
    Place best = known;
    for (int tries = 0;
        tries < (best == null ? Inserting.PLACES_IF_REFUSED : Inserting.PLACES) && spots.take();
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
  }
}
